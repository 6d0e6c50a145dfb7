extends MultiMeshInstance3D
## {{SUMMARY}}
##
## One node draws all that it spawns, in one call. Places are in the world, wherever the node is.

{{if LANDS}}
## Emitted once for each {{EVENT}}, when it ends.
{{else}}
## Emitted once for each {{EVENT}}, when its head reaches the target.
{{end}}
signal arrived(tag: Variant)

## The shader has room for this many.
const CAPACITY := 64

## The mesh: one of those in the folder `meshes`.
@export var shape: JSON

var _events: Array[Event] = []
var _next_seed := 0


class Event:
	var start: Vector3
	var drift: Vector3
	## A Vector3, a Node3D to follow, or a Vector2 on the screen.
	var goal: Variant
	var end := Vector3.ZERO
	var size: float
	var tag: Variant
	var number: int
	var age := 0.0
	var has_arrived := false


func _ready() -> void:
	multimesh = MultiMesh.new()
	multimesh.transform_format = MultiMesh.TRANSFORM_3D
	multimesh.mesh = _mesh_of(shape.data)
	multimesh.instance_count = CAPACITY
	for i in CAPACITY:
		multimesh.set_instance_transform(i, Transform3D.IDENTITY)
	custom_aabb = AABB(Vector3.ONE * -1e5, Vector3.ONE * 2e5)
	advance(0.0)


func _process(delta: float) -> void:
	advance(delta)


{{if LANDS}}
## Starts a {{EVENT}} on the plane that faces [param normal]. [param size] is the length in the world of
## one unit of the material's radii. [param drift] carries it along, in the world's units per
## second. If there is no room, the oldest ends.
func spawn(place: Vector3, size := 1.0, normal := Vector3.UP, tag: Variant = null, drift := Vector3.ZERO) -> void:
	var oldest: Event = _events.pop_front() if _events.size() == CAPACITY else null
	_add(place, normal, size, tag, drift)
	if oldest != null and not oldest.has_arrived:
		oldest.has_arrived = true
		arrived.emit(oldest.tag)
{{else}}
## Starts a {{EVENT}} that is [param width] across. [param target] is a Vector3, or a Node3D that it
## follows. If there is no room it gives false, and that {{EVENT}} will not arrive.
func spawn(origin: Vector3, target: Variant, tag: Variant = null, width := 0.5) -> bool:
	if not (target is Vector3 or target is Node3D):
		push_error("A {{EVENT}}'s target is a Vector3 or a Node3D.")
		return false
	return _add(origin, target, width, tag)


## The same to a [param place] on the screen, from (0, 0) at the top left to (1, 1).
## [param width] is a share of the screen's height.
func spawn_to_screen(origin: Vector3, place: Vector2, tag: Variant = null, width := 0.1) -> bool:
	return _add(origin, place, width, tag)
{{end}}


## Forgets them all, with no arrivals.
func clear() -> void:
	for event in _events:
		event.has_arrived = true
	_events = []


## Moves time on. The node calls it each frame, unless its processing is turned off.
func advance(seconds: float) -> void:
	var arrival := _arrival()
	var life := _life()
	# A listener may spawn more, or clear them.
	var known := _events.duplicate()
	for event: Event in known:
		event.age += seconds
	_events.assign(known.filter(func(event: Event) -> bool: return event.age < life))
	for event: Event in known:
		if not event.has_arrived and event.age >= minf(arrival, life):
			event.has_arrived = true
			arrived.emit(event.tag)

	var numbers := PackedVector4Array()
	for event in _events:
		_follow(event)
		var place := event.start + event.drift * event.age
		numbers.append(Vector4(place.x, place.y, place.z, event.age))
		numbers.append(Vector4(event.end.x, event.end.y, event.end.z, event.size))
		numbers.append(Vector4(event.number, 1.0 if typeof(event.goal) == TYPE_VECTOR2 else 0.0, 0.0, 0.0))
	numbers.resize(3 * CAPACITY)
	material_override.set_shader_parameter(&"events", numbers)
	multimesh.visible_instance_count = _events.size()


func _add(start: Vector3, goal: Variant, size: float, tag: Variant, drift := Vector3.ZERO) -> bool:
	if _events.size() == CAPACITY:
		return false
	var event := Event.new()
	event.start = start
	event.drift = drift
	event.goal = goal
	event.size = size
	event.tag = tag
	event.number = _next_seed
	_next_seed = (_next_seed + 1) & 0xFFFF
	_follow(event)
	_events.append(event)
	return true


## A target that has been freed stays where it was last seen.
func _follow(event: Event) -> void:
	if typeof(event.goal) == TYPE_VECTOR3:
		event.end = event.goal
	elif typeof(event.goal) == TYPE_VECTOR2:
		event.end = Vector3(event.goal.x, event.goal.y, 0.0)
	elif is_instance_valid(event.goal) and event.goal.is_inside_tree():
		event.end = event.goal.global_position


func _life() -> float:
	return {{LIFE_FORMULA}}


func _arrival() -> float:
	return {{ARRIVAL_FORMULA}}


func _setting(parameter: StringName) -> Variant:
	var value: Variant = material_override.get_shader_parameter(parameter)
	if value == null:
		var shader: Shader = material_override.shader
		value = RenderingServer.shader_get_parameter_default(shader.get_rid(), parameter)
	return value


func _mesh_of(data: Dictionary) -> ArrayMesh:
	var positions := PackedVector3Array()
	var uvs := PackedVector2Array()
	for i: int in range(0, data.positions.size(), 3):
		positions.append(Vector3(data.positions[i], data.positions[i + 1], data.positions[i + 2]))
	for i: int in range(0, data.uvs.size(), 2):
		uvs.append(Vector2(data.uvs[i], data.uvs[i + 1]))
	var arrays := []
	arrays.resize(Mesh.ARRAY_MAX)
	arrays[Mesh.ARRAY_VERTEX] = positions
	arrays[Mesh.ARRAY_TEX_UV] = uvs
	arrays[Mesh.ARRAY_CUSTOM0] = PackedFloat32Array(data.extras)
	arrays[Mesh.ARRAY_INDEX] = PackedInt32Array(data.indices)
	var mesh := ArrayMesh.new()
	var format := Mesh.ARRAY_CUSTOM_RGB_FLOAT << Mesh.ARRAY_FORMAT_CUSTOM0_SHIFT
	mesh.add_surface_from_arrays(Mesh.PRIMITIVE_TRIANGLES, arrays, [], {}, format)
	return mesh
