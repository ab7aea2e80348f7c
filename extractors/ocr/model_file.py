"""The recognition model in RapidOCR's wheel, altered in memory so that it takes strips of more than one height.

The file fixes the height at 48 pixels, though its layers work on lower strips too. The onnx package could alter it,
but takes most of a second to import in every reader process.
"""

from __future__ import annotations

from importlib.util import find_spec
from pathlib import Path
from typing import Any

from google.protobuf.descriptor_pb2 import FieldDescriptorProto, FileDescriptorProto
from google.protobuf.message_factory import GetMessages

MODEL = "PP-OCRv6_rec_small.onnx"

#: The fields of ONNX's format that are altered, with their numbers. Protocol Buffers carries all others over.
_OUTLINE = {"Model": {"graph": 7}, "Graph": {"nodes": 1, "inputs": 11, "inner_shapes": 13}}
#: The input's third dimension, as the number 48 and as a name of no letters, which stands for any number.
_FIXED_HEIGHT, _ANY_HEIGHT = b"\n\x02\x08\x30", b"\n\x02\x12\x00"
#: The last pooling averages three rows. Rounding its size up lets it average the two of a lower strip.
_ROUNDS_DOWN, _ROUNDS_UP = b"ceil_mode\x18\x00", b"ceil_mode\x18\x01"


def model_for_any_height() -> bytes:
    package = find_spec("rapidocr")
    path = Path(package.origin or "" if package else "").parent / "models" / MODEL
    if not path.is_file():
        raise _other_version()
    messages = _message_classes()
    model = messages["Model"].FromString(path.read_bytes())
    graph = messages["Graph"].FromString(model.graph[0])
    graph.inputs[0] = _replaced(graph.inputs[0], _FIXED_HEIGHT, _ANY_HEIGHT)
    graph.nodes[:] = [
        _replaced(node, _ROUNDS_DOWN, _ROUNDS_UP) if b"AveragePool" in node else node for node in graph.nodes
    ]
    del graph.inner_shapes[:]
    model.graph[0] = graph.SerializeToString()
    return bytes(model.SerializeToString())


def _message_classes() -> dict[str, Any]:
    file = FileDescriptorProto(name="outline.proto")
    kind = {"label": FieldDescriptorProto.LABEL_REPEATED, "type": FieldDescriptorProto.TYPE_BYTES}
    for message, fields in _OUTLINE.items():
        file.message_type.add(name=message, field=[{"name": name, "number": fields[name], **kind} for name in fields])
    return dict(GetMessages([file]))


def _replaced(field: bytes, old: bytes, new: bytes) -> bytes:
    if field.count(old) != 1:
        raise _other_version()
    return field.replace(old, new)


def _other_version() -> ImportError:
    return ImportError(
        f"the installed rapidocr lacks the expected {MODEL}: install the version that the ocr extra names"
    )
