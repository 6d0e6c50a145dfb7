extends Node
## Draws the clouds into three textures in turn: the sky fades from one to the next, while the third
## gets a slice in each frame.

const Inputs := preload("{{NAME}}_inputs.gd")
const SHADER := preload("{{NAME}}_disc.gdshader")

var _views: Array[SubViewport] = []
var _slice := 0
var _sun: DirectionalLight3D


func refresh(sky: ShaderMaterial, size: int, slices: int, starts_afresh: bool) -> void:
	if not _views.is_empty() and _views[0].size.x != size:
		sky.set_shader_parameter(&"whorl_old_disc", null)
		sky.set_shader_parameter(&"whorl_new_disc", null)
		for view in _views:
			view.queue_free()
		_views.clear()
	if size < 2:
		sky.set_shader_parameter(&"whorl_fade", -1.0)
		return
	starts_afresh = starts_afresh or _views.is_empty()
	while _views.size() < 3:
		_views.append(_new_view(size))
	if starts_afresh or _slice >= slices:
		_views.push_back(_views.pop_front())
		sky.set_shader_parameter(&"whorl_old_disc", _views[1 if starts_afresh else 0].get_texture())
		sky.set_shader_parameter(&"whorl_new_disc", _views[1].get_texture())
		_slice = 0
	if starts_afresh:
		_copy_look(sky, _views[1])
		_draw_rows(_views[1], 0, size)
	if _slice == 0:
		_copy_look(sky, _views[2])
	_draw_rows(_views[2], floori(float(size * _slice) / slices), floori(float(size * (_slice + 1)) / slices))
	sky.set_shader_parameter(&"whorl_fade", float(_slice) / slices)
	_slice += 1


func _new_view(size: int) -> SubViewport:
	var view := SubViewport.new()
	view.size = Vector2i(size, size)
	view.disable_3d = true
	view.transparent_bg = true
	view.use_hdr_2d = true
	view.render_target_clear_mode = SubViewport.CLEAR_MODE_NEVER
	view.render_target_update_mode = SubViewport.UPDATE_DISABLED
	var rows := ColorRect.new()
	rows.material = ShaderMaterial.new()
	rows.material.shader = SHADER
	view.add_child(rows)
	add_child(view)
	return view


## All slices of a disc show one moment.
func _copy_look(sky: ShaderMaterial, view: SubViewport) -> void:
	var material: ShaderMaterial = view.get_child(0).material
	for uniform: Dictionary in SHADER.get_shader_uniform_list():
		if not uniform.name.ends_with("_disc"):
			material.set_shader_parameter(uniform.name, Inputs.linear(sky.get_shader_parameter(uniform.name)))
	material.set_shader_parameter(&"whorl_side", float(view.size.x))
	if not is_instance_valid(_sun) or not _sun.is_inside_tree():
		var lights := get_viewport().find_children("*", "DirectionalLight3D", true, false)
		_sun = null if lights.is_empty() else lights[0]
	if _sun != null and _sun.is_visible_in_tree():
		var own_sun: Variant = sky.get_shader_parameter(&"sun")
		var is_moon: bool = own_sun is Vector3 and own_sun.y < 0.0
		material.set_shader_parameter(&"sun", _sun.global_basis.z.normalized() * (-1.0 if is_moon else 1.0))


func _draw_rows(view: SubViewport, first: int, end: int) -> void:
	var rows: ColorRect = view.get_child(0)
	# A rectangle that changes its size is drawn anew only in the next frame. One that is scaled is not.
	rows.size = Vector2(view.size)
	rows.scale.y = float(end - first) / view.size.y
	rows.position.y = first
	rows.force_update_transform()
	view.render_target_update_mode = SubViewport.UPDATE_ONCE
