extends ResourceFormatLoader
## Loads a PNG as the editor would import it.


func _get_recognized_extensions() -> PackedStringArray:
	return ["png"]


func _handles_type(type: StringName) -> bool:
	return type == &"Texture2D"


func _get_resource_type(path: String) -> String:
	return "Texture2D" if path.ends_with(".png") else ""


func _load(path: String, _original: String, _threads: bool, _cache: int) -> Variant:
	var settings := ConfigFile.new()
	if settings.load(path + ".settings") != OK or settings.get_value("params", "compress/mode") != 0:
		return ERR_INVALID_DATA
	var image := Image.new()
	image.load_png_from_buffer(FileAccess.get_file_as_bytes(path))
	if settings.get_value("params", "process/fix_alpha_border"):
		image.fix_alpha_edges()
	if settings.get_value("params", "mipmaps/generate"):
		image.generate_mipmaps()
	return ImageTexture.create_from_image(image)
