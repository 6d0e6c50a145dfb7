extends Node
## Uses the exports as a game does, and reports what play.test.mjs asks.

var _report := {}
var _view: SubViewport
var _camera: Camera3D


func _ready() -> void:
	ResourceLoader.add_resource_format_loader(load("res://importer.gd").new(), true)
	for part: Callable in [_scenario, _clocks, _instances, _fog, _smoke, _flat, _clouds, _parts, _water]:
		_view = SubViewport.new()
		_view.size = Vector2i(128, 128)
		_view.own_world_3d = true
		_view.render_target_update_mode = SubViewport.UPDATE_ALWAYS
		_camera = Camera3D.new()
		_camera.fov = 40.0
		_camera.environment = Environment.new()
		_camera.environment.background_mode = Environment.BG_COLOR
		_camera.environment.ambient_light_source = Environment.AMBIENT_SOURCE_COLOR
		_camera.environment.ambient_light_color = Color.WHITE
		_view.add_child(_camera)
		add_child(_view)
		_camera.look_at_from_position(Vector3(0.0, 1.4, 0.1), Vector3.ZERO)
		await part.call()
		_view.free()
	print("SHOT ", JSON.stringify(_report))
	print("DONE")


func _add(path: String, parent: Node = _view) -> Node:
	var node: Node = load("res://effects/%s.tscn" % path).instantiate()
	parent.add_child(node)
	return node


## It moves only when it is told to.
func _held(path: String, parent: Node = _view) -> Node:
	var node := _add(path, parent)
	node.set_process(false)
	return node


func _image() -> Image:
	await get_tree().process_frame
	await RenderingServer.frame_post_draw
	return _view.get_texture().get_image()


func _shoot(title: String) -> void:
	_report[title] = Marshalls.raw_to_base64((await _image()).save_png_to_buffer())


func _material(node: Node) -> ShaderMaterial:
	return node.environment.sky.sky_material if node is WorldEnvironment else node.material_override


func _scenario() -> void:
	_view.render_target_update_mode = SubViewport.UPDATE_DISABLED
	var nodes := {"swoosh": _held("swoosh/swoosh_spawner"), "splash": _held("splash/splash_spawner")}
	for effect: String in ["whirlpool", "flow", "gas_planet", "sky_dome", "water"]:
		nodes[effect] = _held("%s/%s" % [effect, effect])
	var lines := []
	nodes.swoosh.arrived.connect(func(tag): lines.append(["flown", tag]))
	nodes.splash.arrived.connect(func(tag): lines.append(["landed", tag]))
	for line in ("step 0\n" + FileAccess.get_file_as_string("res://steps.txt")).split("\n"):
		var words := line.split(" ")
		var n := line.split_floats(" ")
		var place := func(i): return Vector3(n[i], n[i + 1], n[i + 2])
		var flat := func(i): return Vector3(n[i], 0.0, n[i + 1])
		match words[0]:
			"step":
				for node: Node in nodes.values():
					node.advance(n[1])
			"set":
				_material(nodes[words[1]]).set_shader_parameter(words[2], n[3])
			"fly", "screen":
				if not (nodes.swoosh.spawn(place.call(2), place.call(5), n[1]) if words[0] == "fly" else nodes.swoosh.spawn_to_screen(place.call(2), Vector2(n[5], n[6]), n[1])):
					lines.append(["full"])
			"land":
				nodes.splash.spawn(place.call(2), n[5], Vector3.UP, n[1], Vector3(n[6], 0.0, 0.0))
			"retarget":
				nodes.swoosh.retarget(n[1], place.call(2))
			"retarget_screen":
				nodes.swoosh.retarget_on_screen(n[1], Vector2(n[2], n[3]))
			"shift":
				nodes.swoosh.shift(place.call(1))
				nodes.splash.shift(place.call(1))
			"clear":
				nodes.swoosh.clear()
				nodes.splash.clear()
			"ripple":
				nodes.water.add_ripple(flat.call(1), n[3], 0.1)
			"wake":
				nodes.water.add_wake(flat.call(1), flat.call(3), n[5])
			"sample":
				var at: Object = nodes.water.sample(flat.call(1))
				lines.append(["sample", at.height, at.normal.x, at.normal.y, at.normal.z, at.velocity.x, at.velocity.y, at.velocity.z, at.depth])
			"look":
				_look(nodes, lines)
	_report.log = lines


func _look(nodes: Dictionary, lines: Array) -> void:
	for effect: String in ["swoosh", "splash"]:
		var all: PackedVector4Array = _material(nodes[effect]).get_shader_parameter(&"events")
		for i in range(0, 3 * nodes[effect].multimesh.visible_instance_count, 3):
			var places := [all[i].x, all[i].y, all[i].z, all[i + 1].x, all[i + 1].y, all[i + 1].z]
			lines.append([effect, all[i + 2].x, all[i].w] + places.slice(0, 3 if effect == "splash" else 0 if all[i + 2].y > 0.0 else 6))
	for effect: String in ["whirlpool", "flow", "gas_planet", "sky_dome"]:
		lines.append([effect] + Array(_material(nodes[effect]).get_shader_parameter(&"whorl_frame").to_byte_array().to_float32_array()))


func _clocks() -> void:
	var pool := _add("whirlpool/whirlpool")
	await _shoot("running")
	await get_tree().create_timer(0.2).timeout
	get_tree().paused = true
	await _shoot("paused")
	await get_tree().create_timer(0.2).timeout
	await _shoot("still paused")
	get_tree().paused = false
	pool.set_process(false)
	pool.advance(600.0)
	await _shoot("before")
	pool.advance(1.0 / 60.0)
	await _shoot("steady")
	_material(pool).set_shader_parameter(&"speed", 1.05 * _material(pool).get_shader_parameter(&"speed"))
	pool.advance(1.0 / 60.0)
	await _shoot("faster")

	var twin := _held("whirlpool/whirlpool")
	_material(twin).set_shader_parameter(&"speed", _material(pool).get_shader_parameter(&"speed"))
	twin.copy_clock(pool)
	twin.advance(0.0)
	pool.hide()
	await _shoot("in step")
	twin.free()

	var plain := MeshInstance3D.new()
	plain.mesh = pool.mesh
	plain.material_override = load("res://effects/whirlpool/whirlpool.tres")
	pool.free()
	_view.add_child(plain)
	await _shoot("no script")
	await get_tree().create_timer(0.3).timeout
	await _shoot("no script later")
	plain.free()

	var ring := _held("once/ring")
	for title: String in ["once", "once over", "once again"]:
		if title == "once again":
			ring.play()
		ring.advance(30.0 if title == "once over" else 0.5)
		await _shoot(title)


func _instances() -> void:
	var first := _add("sky_dome/sky_dome")
	var shared := []
	for other: Node in [load("res://effects/sky_dome/sky_dome.tscn").instantiate(), first.duplicate()]:
		var holder := SubViewport.new()
		holder.own_world_3d = true
		holder.add_child(other)
		_view.add_child(holder)
		_material(other).set_shader_parameter(&"cover", 0.9)
		shared.append(_material(first).get_shader_parameter(&"cover") == 0.9)
	first.free()
	_report.shared = shared
	var rings := _held("ring/ring_spawner")
	rings.spawn(Vector3.ZERO)
	rings.advance(0.4)
	_view.add_child(rings.duplicate())
	await _shoot("beside a duplicate")


func _fog() -> void:
	var rings := _held("ring/ring_spawner")
	rings.spawn(Vector3.ZERO)
	rings.advance(0.4)
	await _shoot("clear air")
	for rate: String in ["spin", "outward_speed"]:
		_material(rings).set_shader_parameter(rate, 1.3)
	rings.advance(0.0)
	await _shoot("ring tweened")
	_camera.environment.fog_enabled = true
	_camera.environment.fog_light_color = Color.BLACK
	_camera.environment.fog_density = 20.0
	rings.advance(0.0)
	await _shoot("fog")


func _smoke() -> void:
	_held("flow/flow").scale = Vector3.ONE * 40.0
	var smoke := _probe(0.5)
	smoke.material_override.transparency = BaseMaterial3D.TRANSPARENCY_ALPHA
	smoke.position = Vector3(0.0, 0.7, -2.0)
	for z: float in [4.0, -8.0]:
		_camera.look_at_from_position(Vector3(0.0, 2.0, z), smoke.position)
		await _shoot("smoke from %d" % z)


func _probe(size: float) -> MeshInstance3D:
	var probe := MeshInstance3D.new()
	probe.mesh = BoxMesh.new()
	probe.mesh.size = Vector3.ONE * size
	probe.material_override = StandardMaterial3D.new()
	probe.material_override.shading_mode = BaseMaterial3D.SHADING_MODE_UNSHADED
	probe.material_override.albedo_color = Color.MAGENTA
	_view.add_child(probe)
	return probe


## The world's (1000, 500) is in the middle of the screen, and a unit of it is half a pixel.
func _flat() -> void:
	var eye := Camera2D.new()
	eye.position = Vector2(1000.0, 500.0)
	eye.zoom = Vector2(0.5, 0.5)
	_view.add_child(eye)
	var ui := CanvasLayer.new()
	_view.add_child(ui)
	for title: String in ["2D ring", "UI ring", "2D splash", "2D swoosh"]:
		var effect := title.substr(3)
		var spawner := _held("%s/%s_spawner_2d" % [effect, effect], ui if title == "UI ring" else _view)
		spawner.position = Vector2(-300.0, 70.0)
		if effect == "swoosh":
			var counter := Control.new()
			ui.add_child(counter)
			counter.position = Vector2(86.0, 22.0)
			counter.size = Vector2(20.0, 20.0)
			spawner.spawn(Vector2(900.0, 600.0), counter, null, 30.0)
		else:
			spawner.spawn(Vector2(96.0, 32.0) if title == "UI ring" else Vector2(1064.0, 436.0), 50.0 if title == "UI ring" else 100.0)
		spawner.advance(1.5 if effect == "swoosh" else 0.4)
		await _shoot(title)
		spawner.free()


func _clouds() -> void:
	_camera.environment = null
	_camera.look_at_from_position(Vector3.ZERO, Vector3(0.0, 1.0, -1.0))
	var sky := _held("volume_clouds/volume_clouds")
	sky.disc_size = 384
	sky.disc_slices = 4
	sky.advance(0.0)
	await _shoot("first disc")
	for frame in 14:
		sky.advance(0.5 if frame < 4 else 0.0)
		await _image()
	await _shoot("later disc")
	sky.disc_size = 0
	sky.advance(0.0)
	await _shoot("marched")


## A long Bezier river and a whirlpool that grows from nothing, both in a group.
func _parts() -> void:
	_view.render_target_update_mode = SubViewport.UPDATE_DISABLED
	var water: Node = load("res://effects/water/water.tscn").instantiate()
	water.scene = null
	water.has_sea = false
	var group := Node3D.new()
	group.position.x = 7.0
	var river := Path3D.new()
	river.set_script(load("res://effects/water/river.gd"))
	river.curve = Curve3D.new()
	river.curve.add_point(Vector3(-40.0, 2.0, 0.0), Vector3.ZERO, Vector3(0.0, 0.0, 70.0))
	river.curve.add_point(Vector3(40.0, 2.0, 0.0), Vector3(0.0, 0.0, 70.0))
	river.widths = PackedFloat32Array([6.0])
	var pool := Node3D.new()
	pool.set_script(load("res://effects/water/whirlpool.gd"))
	pool.radius = 0.0
	pool.position = river.curve.sample(0, 0.5)
	group.add_child(river)
	group.add_child(pool)
	water.add_child(group)
	_view.add_child(water)
	pool.radius = 2.0
	water.advance(1.0)
	_report.parts = [0.1, 0.35, 0.5, 0.62, 0.9].map(func(t): return water.sample(river.curve.sample(0, t) + group.position).depth)


func _water() -> void:
	_camera.free()
	_view.size = Vector2i(800, 400)
	_view.msaa_3d = Viewport.MSAA_4X
	var demo := _held("water/demo")
	demo.water.set_process(false)
	var camera: Camera3D = demo.get_node("Camera")
	var way := []
	var above := Camera3D.new()
	above.projection = Camera3D.PROJECTION_ORTHOGONAL
	above.size = 0.5
	above.rotation.x = -0.5 * PI
	_view.add_child(above)
	var probe := _probe(0.002)
	probe.scale = Vector3(20.0, 1.0, 20.0)
	var gaps := []
	for frame in range(1, 601):
		demo.water.advance(0.05)
		demo.drift(0.05)
		if frame == 460:
			demo.water.add_ripple(demo.crate.position, 5.0, 0.06)
		if frame % 100 != 0:
			continue
		var place: Vector3 = demo.crate.position
		way.append(["crate", place.x, place.y, place.z])
		if frame == 500:
			_view.size = Vector2i(800, 400)
			camera.make_current()
			probe.hide()
			await _shoot("water")
		gaps.append(await _probe_surface(demo, above, probe))
	_report.way = way
	_report.probes = gaps
	# The game moves its origin.
	var before: float = demo.water.sample(demo.crate.position).height
	demo.position = Vector3(-5000.0, 30.0, 700.0)
	_report.shifted = [demo.water.sample(demo.crate.global_position).height - before, await _probe_surface(demo, above, probe)]


## How much red there is in a magenta speck 2 cm over the crate's place, and 2 cm under it.
func _probe_surface(demo: Node, above: Camera3D, probe: Node3D) -> Array:
	var material: ShaderMaterial = demo.water.material_override
	var murky := {&"absorption": Vector3.ONE * 64.0, &"edge": 0.0, &"foam": 0.0, &"contact_foam": 0.0, &"refraction": 0.0}
	var usual := {}
	for parameter: StringName in murky:
		usual[parameter] = material.get_shader_parameter(parameter)
		material.set_shader_parameter(parameter, murky[parameter])
	_view.size = Vector2i(33, 33)
	above.make_current()
	above.position = demo.crate.global_position + Vector3.UP * 3.0
	demo.crate.hide()
	probe.show()
	var reds := []
	for gap: float in [0.02, -0.02]:
		probe.position = demo.crate.global_position + Vector3.UP * gap
		reds.append((await _image()).get_pixel(16, 16).r)
	demo.crate.show()
	for parameter: StringName in usual:
		material.set_shader_parameter(parameter, usual[parameter])
	return reds
