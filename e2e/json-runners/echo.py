"""Reads each line of a file as a document of the named type, and writes it again, or else the refusal after a `!`."""
import importlib, sys

sys.path[:0] = sys.argv[2:]
for line in open(sys.argv[1], encoding="utf-8", newline="\n"):
    base, name, text = line.split("\t", 2)
    model_json = importlib.import_module(f"{base}.json_.model_json").model_json
    kind = next(form.type for form in model_json.forms.values() if form.name == name)
    try:
        print(model_json.dumps(kind, model_json.loads(kind, text)))
    except ValueError as refusal:
        print(f"!{refusal}")
