extends MeshInstance3D
## A planet's atmosphere. Make it a child of the planet.

const Inputs := preload("{{NAME}}_inputs.gd")

## If it is left empty, the scene's first directional light is the sun.
@export var sun: DirectionalLight3D


func _ready() -> void:
	material_override = Inputs.own(material_override, self)
	if sun == null:
		sun = Inputs.first_sun(self)


func _process(_delta: float) -> void:
	Inputs.set_sun(material_override, sun)
