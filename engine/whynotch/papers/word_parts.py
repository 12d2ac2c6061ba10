"""Which parts of two Word files differ, however the libraries that saved them spelt their XML."""

from contextlib import suppress

from lxml import etree


def differing(was: dict[str, bytes], now: dict[str, bytes]) -> list[str]:
    return [name for name in now | was if name not in was or name not in now or not _alike(name, was[name], now[name])]


def _alike(name: str, was: bytes, now: bytes) -> bool:
    if was == now:
        return True
    with suppress(etree.LxmlError, ValueError):
        return _canonical(name, was) == _canonical(name, now)
    return False


def _canonical(name: str, part: bytes) -> bytes:
    """The package's lists of types and of links are in no order."""
    root = etree.fromstring(part, etree.XMLParser(resolve_entities=False, no_network=True))
    if root.getroottree().docinfo.internalDTD is not None:
        raise ValueError("no paper has a document type")
    if name == "[Content_Types].xml" or name.endswith(".rels"):
        root[:] = sorted(root, key=lambda each: sorted(map(str, each.items())))
    return etree.tostring(root.getroottree(), method="c14n")
