"""Imports each module below a folder first of all, makes an object of each class that can be made, and links them."""
import dataclasses, importlib, inspect, pathlib, sys

root = pathlib.Path(sys.argv[1])
sys.path.insert(0, str(root))
names = [".".join(path.relative_to(root).with_suffix("").parts) for path in sorted(root.rglob("*.py")) if path.stem != "__init__"]
tops = {name.split(".")[0] for name in names}
# A circular import shows only when the circle is entered at the wrong place.
for name in names[:300]:
    for loaded in [one for one in sys.modules if one.split(".")[0] in tops]:
        del sys.modules[loaded]
    importlib.import_module(name)

classes = [one for name in names for one in vars(importlib.import_module(name)).values() if inspect.isclass(one) and one.__module__ == name]
objects = {}
for kind in classes:
    if dataclasses.is_dataclass(kind) and not inspect.isabstract(kind):
        demanded = [one.name for one in dataclasses.fields(kind) if one.init and one.default is one.default_factory]
        objects[kind] = kind(**dict.fromkeys(demanded))
by_name = {kind.__name__: made for kind, made in objects.items()}
links = 0
for made in (one for one in objects.values() if not one.__dataclass_params__.frozen):
    for one in dataclasses.fields(made):
        if other := by_name.get(one.type.removesuffix(" | None")):
            setattr(made, one.name, other)
            links += getattr(made, one.name) is other
print(len(objects), links)
