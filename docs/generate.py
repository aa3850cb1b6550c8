"""Write the files that follow from the design's tables: the JSON Schema, and the manual's page of keys.

Run `python docs/generate.py` after changing a table in `drivewright.design`.
"""

import json
import textwrap
from collections.abc import Iterator
from pathlib import Path

from drivewright.design.json_schema import Schema, design_schema, schema_text
from drivewright.standards.materials import grades

ROOT = Path(__file__).resolve().parents[1]

_INTRODUCTION = """\
<!-- Written by `python docs/generate.py` from the tables in generators/drivewright/design/. Edit those. -->
# The design file

A design is one TOML file that describes a drive line, with a table for each element. This page lists
every table and key. Every table is optional, and [the gallery](gallery.md) has whole designs to start from.

**What the file gives is checked; what it leaves out is sized**, rounded to a standard value and reported as
sized.

```toml
title = "Conveyor drive"

[motor]
power_kw = 1.5
speed_rpm = 1400

[worm_pair]
ratio = 30
```

A key's unit ends its name, and its range includes both ends. You may leave out any key that is not marked
as required. It then takes its default. If it has none, it is sized, or it does not apply.

`--set TABLE.KEY=VALUE` changes a key from the command line. It counts the entries of a list from 0, as in
`spur_stage.0.module_mm=6`.

`drivewright new FILE` writes a commented design to start from. [Input files](input-files.md) has the other
spellings that are accepted, and [the viewer's page](viewer.md#completion-in-a-design-file) has completion in
an editor.
"""
_MATERIALS = """\
A material is one of these names: {names}.

An inline table changes its properties: `material = {{ name = "C45", yield_mpa = 400 }}`.
"""
_TYPES = {"integer": "whole number", "string": "text", "boolean": "true or false", "object": "table"}


def generated_files() -> dict[Path, str]:
    return {
        ROOT / "generators/drivewright/design/design.schema.json": schema_text(),
        ROOT / "docs/design-file.md": manual_page(design_schema()),
    }


def manual_page(schema: Schema) -> str:
    seen: dict[str, str] = {}
    sections = [f"## Top level\n\n{_rows(schema, '', seen)}", *_sections(schema, "", seen)]
    material = _material_of(schema["properties"]["coupling"]["properties"]["material"])
    names = ", ".join(f"`{name}`" for name in grades())
    names = textwrap.fill(names, 117, initial_indent=" " * 34, break_on_hyphens=False).strip()
    sections.append(f"## Materials\n\n{_MATERIALS.format(names=names)}\n{_rows(material, '', seen)}")
    return "\n".join([_INTRODUCTION, *sections])


def _sections(parent: Schema, prefix: str, seen: dict[str, str]) -> Iterator[str]:
    """A section for each table below `parent`, but one only for tables that have the same keys."""
    for key, node in parent["properties"].items():
        path, table = prefix + key, _table_of(node)
        if table and _home(table, path, seen) == path:
            heading = f"[[{path}]]" if "items" in node else f"[{path}]"
            rows = _rows(table, f"{path}.", seen)
            yield f"{'###' if prefix else '##'} `{heading}`\n\n{node['description']}\n\n{rows}"
            yield from _sections(table, f"{path}.", seen)


def _rows(table: Schema, prefix: str, seen: dict[str, str]) -> str:
    rows = [("Key", "Type", "Range", "Default", "Meaning"), ("---",) * 5]
    for key, node in table["properties"].items():
        default = "required" if key in table.get("required", ()) else _default(node)
        rows.append((f"`{key}`", _type(node, prefix + key, seen), _range(node), default, node["description"]))
    return "".join("| " + " | ".join(cell.replace("|", r"\|") for cell in row) + " |\n" for row in rows)


def _table_of(node: Schema) -> Schema | None:
    """A key's table, also where true or false may stand for it. Materials have a section of their own."""
    choices = node.get("anyOf", [node.get("items", node)])
    return None if _material_of(node) else next((each for each in choices if "properties" in each), None)


def _material_of(node: Schema) -> Schema | None:
    return next((each for each in node.get("anyOf", ()) if "tensile_mpa" in each.get("properties", ())), None)


def _home(table: Schema, path: str, seen: dict[str, str]) -> str:
    """The path under which a table with these keys is described."""
    return seen.setdefault(json.dumps(table["properties"]), path)


def _type(node: Schema, path: str, seen: dict[str, str]) -> str:
    if _material_of(node):
        return "[material](#materials)"
    if table := _table_of(node):
        anchor = _home(table, path, seen).replace(".", "")
        return f"[{'list of tables' if 'items' in node else 'table'}](#{anchor})"
    kinds = [node["type"]] if "type" in node else [choice["type"] for choice in node["anyOf"]]
    return " or ".join(_TYPES.get(kind, kind) for kind in kinds)


def _range(node: Schema) -> str:
    if choices := node.get("enum") or ([node["const"]] if "const" in node else None):
        return ", ".join(f"`{choice}`" for choice in choices)
    if "maxLength" in node:
        return f"up to {node['maxLength']} characters"
    if "maxItems" in node:
        return f"{node.get('minItems', 0)} to {node['maxItems']} entries"
    words = {"minimum": "", "exclusiveMinimum": "above ", "maximum": "", "exclusiveMaximum": "below "}
    return " to ".join(f"{word}{node[bound]:.10g}" for bound, word in words.items() if bound in node)


def _default(node: Schema) -> str:
    match node.get("default"):
        case bool(flag):
            return str(flag).lower()
        case int(number) | float(number):
            return f"{number:.6g}"
        case str(text) if text:
            return f"`{text}`"
        case _:
            return ""


if __name__ == "__main__":
    for path, text in generated_files().items():
        path.write_bytes(text.encode())
        print(path.relative_to(ROOT))
