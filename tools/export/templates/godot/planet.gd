extends "{{NAME}}_player.gd"
## Also tells a planet's material where the sun is, so that lamps show by night.

## If it is left empty, the scene's first directional light is the sun.
@export var sun: DirectionalLight3D


func _ready() -> void:
	super()
	if sun == null:
		sun = Inputs.first_sun(self)


func _process(delta: float) -> void:
	super(delta)
	Inputs.set_sun(_material, sun)
