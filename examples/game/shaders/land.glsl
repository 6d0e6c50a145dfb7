// The land and its trees.
#ifdef VERTEX
void main() { put(position, vec4(0.0)); }
#else
void main() { result = vec4(hazed(lit(paint.rgb, axis, paint.a)), 1.0); }
#endif
