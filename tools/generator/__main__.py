from . import generate, write

write(generate())
