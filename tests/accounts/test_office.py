import random
from io import BytesIO

import pytest
from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import translation
from PIL import ExifTags, Image

from apps.accounts.logo import encode_logo
from apps.accounts.models import Office
from tests.accounts.people import administrator, image_bytes, signed_in


def stored(upload):
    return Image.open(BytesIO(encode_logo(upload)))


def test_a_logo_is_turned_upright_and_loses_all_but_its_pixels():
    exif = Image.Exif()
    exif.update({ExifTags.Base.Orientation: 6, ExifTags.Base.Artist: "private"})
    upload = image_bytes("JPEG", exif=exif, comment="private", icc_profile=b"private") + b"private"
    assert (stored(upload).format, stored(upload).size, stored(upload).info) == ("PNG", (30, 60), {})
    assert b"private" not in encode_logo(upload)


@pytest.mark.parametrize(
    ("kind", "mode", "colour", "expected"),
    [
        ("PNG", "RGBA", (10, 20, 30, 40), (10, 20, 30, 40)),
        ("PNG", "P", (255, 0, 0), (255, 0, 0, 255)),
        ("PNG", "I;16", 128 * 257, (128, 128, 128, 255)),
        ("JPEG", "CMYK", (0, 0, 0, 255), (0, 0, 0, 255)),
        ("WEBP", "RGB", "white", (255, 255, 255, 255)),
    ],
)
def test_colours_survive(kind, mode, colour, expected):
    assert stored(image_bytes(kind, mode=mode, colour=colour)).getpixel((0, 0)) == expected


@pytest.mark.parametrize(("size", "expected"), [((3000, 1500), (1000, 500)), ((5000, 1), (1000, 1))])
def test_a_large_logo_is_scaled_down(size, expected):
    assert stored(image_bytes(size=size)).size == expected


@pytest.mark.parametrize(
    ("upload", "cause"),
    [
        pytest.param(b'<svg xmlns="http://www.w3.org/2000/svg"/>', "not a PNG", id="svg"),
        pytest.param(image_bytes("TIFF"), "not a PNG", id="tiff"),
        pytest.param(image_bytes()[:60], "damaged", id="cut short"),
        pytest.param(image_bytes() + bytes(2 * 2**20), "larger than 2 MB", id="heavy"),
        pytest.param(image_bytes(size=(4001, 4000), mode="1", colour=0), "16 million pixels", id="vast"),
    ],
)
def test_a_bad_logo_is_refused_with_its_cause(upload, cause):
    with translation.override("en"), pytest.raises(ValidationError, match=cause):
        encode_logo(upload)


@pytest.mark.filterwarnings("ignore::UserWarning", "ignore::PIL.Image.DecompressionBombWarning")
@pytest.mark.parametrize("kind", ["PNG", "JPEG", "WEBP"])
def test_a_damaged_logo_is_read_or_refused_and_nothing_else(kind):
    exif = Image.Exif()
    exif.update({ExifTags.Base.Orientation: 6, ExifTags.Base.Artist: "someone", ExifTags.Base.XResolution: 72.0})
    sound, dice, outcomes = image_bytes(kind, exif=exif), random.Random(1), set()
    for _ in range(300):
        damaged = bytearray(sound)
        damaged[dice.randrange(min(len(sound), 200))] = dice.randrange(256)
        try:
            outcomes.add(stored(bytes(damaged)).format)
        except ValidationError:
            outcomes.add("refused")
    assert outcomes == {"PNG", "refused"}


def test_the_logo_stays_until_it_is_replaced_or_removed(db):
    client = signed_in(administrator())
    client.post("/office/", {"name": "CV A", "new_logo": SimpleUploadedFile("a.webp", image_bytes("WEBP"))})
    client.post("/office/", {"name": "CV B"})
    client.post("/office/", {"name": "CV C", "new_logo": SimpleUploadedFile("a.png", b"junk")})
    logo = client.get("/office/logo.png")
    assert (Office.objects.get().name, logo["Content-Type"]) == ("CV B", "image/png")
    assert Image.open(BytesIO(logo.content)).size == (60, 30)

    client.post("/office/", {"name": "CV B", "remove_logo": "on"})
    assert client.get("/office/logo.png").status_code == 404
