"""What in the user's folder and environment would trip Prefect up, set aside for a while and then put back."""

from __future__ import annotations

import logging
import os
import re
import ssl
import tomllib
from collections.abc import Iterator, Mapping
from contextlib import chdir, contextmanager, nullcontext, suppress
from pathlib import Path

#: Prefect reads these in the working folder whenever it works out its settings.
_SETTINGS_FILES = (".env", "prefect.toml", "pyproject.toml")
_NETWORK_VARIABLES = re.compile(r"(all|https?|no|wss?|socks)_proxy|ssl_cert_(file|dir)", re.IGNORECASE)


def _content(path: Path) -> bytes:
    """Without zero bytes, so that ASCII words are found in a UTF-16 file too. Empty where it cannot be read."""
    with suppress(OSError):
        return path.read_bytes().replace(b"\0", b"") if path.is_file() else b""
    return b""


def may_name_a_server() -> bool:
    """Whether the user's settings may name a Prefect server. If not, ours can start while Prefect still loads."""
    home = Path(os.environ.get("PREFECT_HOME") or "~/.prefect")
    profiles = Path(os.path.expanduser(os.environ.get("PREFECT_PROFILES_PATH") or home / "profiles.toml"))  # noqa: PTH111
    in_files = any(
        b"prefect" in name.encode() + _content(Path(name)).lower() and Path(name).exists() for name in _SETTINGS_FILES
    )
    return bool(os.environ.get("PREFECT_API_URL")) or b"API_URL" in _content(profiles) or in_files


def _fault(name: str) -> str | None:
    try:
        text = Path(name).read_bytes().decode() if Path(name).is_file() else ""
        if name.endswith(".toml"):
            tomllib.loads(text)
    except UnicodeDecodeError:
        return f"{name} is not UTF-8"
    except tomllib.TOMLDecodeError as error:
        return f"{name} is not valid TOML ({error})"
    except OSError as error:
        return f"{name} cannot be read ({error.strerror})"
    return None


@contextmanager
def away_from_unreadable_settings() -> Iterator[None]:
    faults = list(filter(None, map(_fault, _SETTINGS_FILES)))
    is_meant = Path("prefect.toml").exists() or any(
        re.search(rb"PREFECT_|tool\.prefect", _content(Path(name))) for name in _SETTINGS_FILES
    )
    if faults and is_meant:
        logging.getLogger("railbook").warning(
            "Warning: %s, so Prefect's settings in this folder are not used.", faults[0]
        )
    with chdir(Path(__file__).parent) if faults else nullcontext():
        yield


def network_variables() -> list[str]:
    """Those that are set. An HTTP client refuses to be made where one is wrong, though it would never use it."""
    return [name for name in os.environ if _NETWORK_VARIABLES.fullmatch(name)]


def has_sound_certificates() -> bool:
    try:
        if file := os.environ.get("SSL_CERT_FILE"):
            ssl.create_default_context(cafile=file)
    except OSError:
        return False
    return True


@contextmanager
def environment(settings: Mapping[str, str | None]) -> Iterator[None]:
    """None unsets a variable."""

    def apply(values: Mapping[str, str | None]) -> None:
        for name, value in values.items():
            if value is None:
                os.environ.pop(name, None)
            else:
                os.environ[name] = value

    before = {name: os.environ.get(name) for name in settings}
    apply(settings)
    try:
        yield
    finally:
        apply(before)
