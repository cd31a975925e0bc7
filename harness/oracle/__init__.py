"""ECMA-262's rules, a file each: source_text, native_function, dynamic_function and function_object."""
