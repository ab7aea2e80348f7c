"""A name or a YAML file goes in, and a profile comes out. The bundled ones stand here; a new one can be drafted."""
