"""Reading and walking the compiled tables. Nothing here imports pyfoma."""
