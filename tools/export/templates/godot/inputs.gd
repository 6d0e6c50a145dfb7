extends RefCounted
## What the scripts of this folder need of their materials.


static func setting(material: ShaderMaterial, parameter: StringName) -> Variant:
	var value: Variant = material.get_shader_parameter(parameter)
	if value == null:
		value = RenderingServer.shader_get_parameter_default(material.shader.get_rid(), parameter)
	return linear(value)


## A colour becomes a vector of linear light. Any other value stays as it is.
static func linear(value: Variant) -> Variant:
	if value is Color:
		var light: Color = value.srgb_to_linear()
		return Vector3(light.r, light.g, light.b)
	return value


## [param places] has each parameter's first place in [param numbers], and their count.
static func read(material: ShaderMaterial, places: Dictionary, numbers: PackedFloat64Array) -> void:
	for parameter: StringName in places:
		var value: Variant = setting(material, parameter)
		var place: Vector2i = places[parameter]
		for i in place.y:
			numbers[place.x + i] = float(value) if place.y == 1 else value[i]


static func zeros(count: int) -> PackedFloat64Array:
	var numbers := PackedFloat64Array()
	numbers.resize(count)
	return numbers


## The first [param count] vectors of [param numbers], as a shader takes them.
static func vectors(numbers: PackedFloat64Array, count: int) -> PackedVector4Array:
	var all := PackedVector4Array()
	for i in range(0, 4 * count, 4):
		all.append(Vector4(numbers[i], numbers[i + 1], numbers[i + 2], numbers[i + 3]))
	return all


## [param material], or a copy if another node drives it, as the original of a duplicate does.
static func own(material: ShaderMaterial, node: Node) -> ShaderMaterial:
	var driver: int = material.get_meta(&"_whorl_driver", 0)
	if driver != node.get_instance_id() and is_instance_id_valid(driver):
		material = material.duplicate()
	material.set_meta(&"_whorl_driver", node.get_instance_id())
	return material
{{if SPHERE}}


## The first directional light in the viewport of [param node], or null.
static func first_sun(node: Node) -> DirectionalLight3D:
	return node.get_viewport().find_children("*", "DirectionalLight3D", true, false).pop_front()


## [param sun] may be null, or a light that has been freed.
static func set_sun(material: ShaderMaterial, sun: Variant) -> void:
	if is_instance_valid(sun) and sun.is_inside_tree():
		material.set_shader_parameter(&"toward_sun", sun.global_basis.z)
{{end}}
