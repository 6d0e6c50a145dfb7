extends Node
## Takes each shot of shots.json, as shots.mjs describes them.

const ENDINGS := {
	"mesh": "", "sky": "", "screen": "", "picture": "_2d", "spawner": "_spawner", "atmosphere": "_atmosphere"
}


func _ready() -> void:
	ResourceLoader.add_resource_format_loader(load("res://importer.gd").new(), true)
	# What stays loaded is compiled only once.
	var scenes := {}
	for shot: Dictionary in JSON.parse_string(FileAccess.get_file_as_string("res://shots.json")):
		var view := _stage(shot)
		add_child(view)
		var arrivals := []
		for item: Dictionary in shot.items:
			var path := "res://effects/%s/%s%s.tscn" % [item.folder, item.effect, ENDINGS[item.kind]]
			scenes[path] = load(path)
			var parent: Node = view.get_child(-1) if item.get("isChild") else view
			_place(parent, scenes[path].instantiate(), item, shot, arrivals)
		for frame in 3 if shot.items.any(func(item): return item.kind == "sky") else 1:
			await get_tree().process_frame
			await RenderingServer.frame_post_draw
		var png := view.get_texture().get_image().save_png_to_buffer()
		print("SHOT ", JSON.stringify({"png": Marshalls.raw_to_base64(png), "arrivals": arrivals}))
		view.free()
	print("DONE")


func _vector(numbers: Array) -> Vector3:
	return Vector3(numbers[0], numbers[1], numbers[2])


func _stage(shot: Dictionary) -> SubViewport:
	var view := SubViewport.new()
	view.size = Vector2i(shot.width, shot.height)
	view.msaa_3d = Viewport.MSAA_4X if shot.get("isSmooth") else Viewport.MSAA_DISABLED
	view.own_world_3d = true
	view.render_target_update_mode = SubViewport.UPDATE_ALWAYS
	view.anisotropic_filtering_level = Viewport.ANISOTROPY_16X
	var camera := Camera3D.new()
	camera.fov = shot.fov
	camera.transform = Transform3D(Basis.looking_at(-_vector(shot.eye)), _vector(shot.eye))
	var environment := Environment.new()
	environment.background_mode = Environment.BG_COLOR
	environment.ambient_light_source = Environment.AMBIENT_SOURCE_COLOR
	environment.ambient_light_color = Color.WHITE
	environment.ambient_light_energy = shot.ambient
	environment.reflected_light_source = Environment.REFLECTION_SOURCE_DISABLED
	if not shot.items.any(func(item): return item.kind == "sky"):
		camera.environment = environment
	var sun := DirectionalLight3D.new()
	sun.basis = Basis.looking_at(-_vector(shot.sun))
	sun.light_energy = shot.sunlight
	view.add_child(camera)
	view.add_child(sun)
	return view


func _place(view: Node, node: Node, item: Dictionary, shot: Dictionary, arrivals: Array) -> void:
	view.add_child(node)
	if node is Node3D:
		node.position = _vector(item.get("position", [0, 0, 0]))
		node.scale = Vector3.ONE * item.get("scale", 1.0)
		node.rotation.y = item.get("turn", 0.0)
	if item.kind == "spawner":
		_play(node, item, arrivals)
		return
	if item.kind == "atmosphere":
		return
	if item.kind == "picture":
		node.size = view.size
	var material: ShaderMaterial = (
		node.material if item.kind == "picture"
		else node.get_node("Screen").material if item.kind == "screen"
		else node.environment.sky.sky_material if item.kind == "sky"
		else node.material_override
	)
	material.set_shader_parameter(&"time_scale", 0.0)
	material.set_shader_parameter(&"time_offset", shot.seconds)


func _play(spawner: Node, item: Dictionary, arrivals: Array) -> void:
	spawner.set_process(false)
	var clock := [0.0]
	spawner.arrived.connect(func(tag): arrivals.append([tag, clock[0]]))
	for step: Dictionary in item.steps:
		if step.has("seconds"):
			clock[0] += step.seconds
			spawner.advance(step.seconds)
		elif step.has("screen"):
			spawner.spawn_to_screen(_vector(step.from), Vector2(step.screen[0], step.screen[1]), step.tag)
		elif step.has("to"):
			var target := Node3D.new()
			spawner.get_parent().add_child(target)
			spawner.spawn(_vector(step.from), target, step.tag, step.size)
			target.position = _vector(step.to)
		elif step.has("drift"):
			spawner.spawn(_vector(step.from), step.size, Vector3.UP, step.tag, _vector(step.drift))
		else:
			spawner.spawn(_vector(step.from), step.size, Vector3.UP, step.tag)
