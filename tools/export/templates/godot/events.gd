extends RefCounted
## The events of one spawner, with no node. It reports them as Whorl's pools do in C++.

const Formulas := preload("{{NAME}}_formulas.gd")
const Inputs := preload("{{NAME}}_inputs.gd")
const PLACES := { {{EVENT_PLACES}} }
## The shaders have room for this many.
const CAPACITY := 64

## Where an event's numbers lie.
enum { STATE = 0, START = 1, ORIGIN = 3, TARGET = 9, IS_ON_SCREEN = 14 }
enum { UNUSED, ON_ITS_WAY }

signal arrived(tag: Variant)

## In 2D, the spawner.
var canvas_item: CanvasItem

var _events: Array[Event] = []
## The tags of those that gave way since the last advance.
var _early := []
var _seconds := 0.0
var _duration := 0.0
var _next_seed := 0
var _params := PackedFloat64Array([{{DEFAULTS}}])
var _vectors := Inputs.zeros(12)
var _phases := Inputs.zeros(4)


class Event:
	var numbers := PackedFloat64Array()
	var tag: Variant
	## A Node3D or a CanvasItem that it follows.
	var goal: Variant


## A 2D place is one in 3D, with y turned upward. A node may be on another canvas, such as the UI's.
func in_3d(place: Variant) -> Vector3:
	if place is CanvasItem:
		var middle: Vector2 = 0.5 * place.size if place is Control else Vector2.ZERO
		place = canvas_item.get_canvas_transform().affine_inverse() * (place.get_global_transform_with_canvas() * middle)
	elif place is Node3D:
		place = place.global_position
	return Vector3(place.x, -place.y, 0.0) if place is Vector2 else place


static func mesh_of(shape: JSON, is_2d: bool) -> ArrayMesh:
	var data: Dictionary = shape.data
	var positions: Variant = PackedVector2Array() if is_2d else PackedVector3Array()
	var uvs := PackedVector2Array()
	var extras := PackedFloat32Array()
	for i: int in range(0, data.positions.size(), 3):
		var at := Vector3(data.positions[i], data.positions[i + 1], data.positions[i + 2])
		positions.append(Vector2(at.x, at.y) if is_2d else at)
		extras.append_array([data.extras[i], data.extras[i + 1], data.extras[i + 2], at.z])
	for i: int in range(0, data.uvs.size(), 2):
		uvs.append(Vector2(data.uvs[i], data.uvs[i + 1]))
	var arrays := []
	arrays.resize(Mesh.ARRAY_MAX)
	arrays[Mesh.ARRAY_VERTEX] = positions
	arrays[Mesh.ARRAY_TEX_UV] = uvs
	arrays[Mesh.ARRAY_CUSTOM0] = extras
	arrays[Mesh.ARRAY_INDEX] = PackedInt32Array(data.indices)
	var mesh := ArrayMesh.new()
	var format := Mesh.ARRAY_CUSTOM_RGBA_FLOAT << Mesh.ARRAY_FORMAT_CUSTOM0_SHIFT
	mesh.add_surface_from_arrays(Mesh.PRIMITIVE_TRIANGLES, arrays, [], {}, format)
	return mesh


## [param target] is a place, or a node to follow. With a negative [param pattern], it counts its events.
func add(origin: Vector3, target: Variant, size: float, tag: Variant, pattern: int, drift := Vector3.ZERO, is_on_screen := false) -> bool:
	var end := in_3d(target) if _can_follow(target) or target is not Node else origin
	if not (origin.is_finite() and end.is_finite() and drift.is_finite() and is_finite(size)):
		push_error("A {{EVENT}}'s places and size must be finite.")
		return false
	var event := _room()
	if event == null:
		return false
	if pattern < 0:
		pattern = _next_seed
		_next_seed = (_next_seed + 1) & 0xFFFF
	event.numbers = PackedFloat64Array([ON_ITS_WAY, _seconds, 0.0, origin.x, origin.y, origin.z, drift.x, drift.y, drift.z, end.x, end.y, end.z, size, pattern, 1.0 if is_on_screen else 0.0, 0.0, 0.0, 0.0, 0.0, 0.0])
	event.tag = tag
	event.goal = target if target is Node else null
	return true


func retarget(tag: Variant, target: Variant, is_on_screen: bool) -> void:
	for event in _events:
		if _are_equal(event.tag, tag) and (event.numbers[IS_ON_SCREEN] > 0.0) == is_on_screen:
			event.goal = target if target is Node else null
			if target is not Node and in_3d(target).is_finite():
				_put(event, TARGET, in_3d(target))


func shift(offset: Vector3) -> void:
	for event in _events if offset.is_finite() else []:
		for i in 3:
			event.numbers[ORIGIN + i] += offset[i]
{{if FLIES}}
			event.numbers[TARGET + i] += offset[i] * (1.0 - event.numbers[IS_ON_SCREEN])
{{end}}


func clear() -> void:
	_early.clear()
	for event in _events:
		event.numbers[STATE] = UNUSED


func advance(material: ShaderMaterial, seconds_passed: float) -> void:
	Inputs.read(material, PLACES, _params)
	var duration := Formulas.life(_params)
	var arrival := Formulas.arrival(_params)
	if not is_finite(seconds_passed + duration + arrival):
		return
	for event in _events:
		Formulas.stretch_event(event.numbers, _seconds, _duration, duration)
	_seconds += seconds_passed
	_duration = duration
	# A listener may spawn more, or clear them.
	for due in _early.size():
		if not _early.is_empty():
			arrived.emit(_early.pop_front())
	for event in _events:
		Formulas.pattern(_params, event.numbers, _seconds - seconds_passed, _seconds, _phases)
		if Formulas.advance_event(event.numbers, _seconds, duration, arrival, _phases) > 0.0:
			arrived.emit(event.tag)


## Gives the material the events that are alive, and gives their count.
func show(material: ShaderMaterial) -> int:
	var numbers := PackedVector4Array()
	var count := 0
	for event in _events:
		# A target that has been freed stays where it was last seen.
		if _can_follow(event.goal):
			_put(event, TARGET, in_3d(event.goal))
		Formulas.event_vectors(event.numbers, _seconds, _duration, _vectors)
		if _vectors[3] >= 0.0:
			numbers.append_array(Inputs.vectors(_vectors, 3))
			count += 1
	numbers.resize(3 * CAPACITY)
	material.set_shader_parameter(&"events", numbers)
	return count


## As ==, which fails for types that cannot be compared.
func _are_equal(a: Variant, b: Variant) -> bool:
	var kinds := {TYPE_INT: TYPE_FLOAT, TYPE_STRING_NAME: TYPE_STRING}
	return kinds.get(typeof(a), typeof(a)) == kinds.get(typeof(b), typeof(b)) and a == b


func _can_follow(goal: Variant) -> bool:
	return is_instance_valid(goal) and goal.is_inside_tree()


func _put(event: Event, first: int, place: Vector3) -> void:
	for i in 3:
		event.numbers[first + i] = place[i]


func _room() -> Event:
	for event in _events:
		if event.numbers[STATE] == UNUSED:
			return event
	if _events.size() < CAPACITY:
		_events.append(Event.new())
		return _events[-1]
{{if LANDS}}
	var oldest := _events[0]
	for event in _events:
		if event.numbers[START] < oldest.numbers[START]:
			oldest = event
	if oldest.numbers[STATE] == ON_ITS_WAY:
		_early.append(oldest.tag)
	return oldest
{{else}}
	return null
{{end}}
