"""An uploaded logo is decoded and drawn afresh, so nothing but its pixels is kept."""

from io import BytesIO
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils.translation import gettext_lazy as _
from PIL import Image, ImageFile, ImageOps

MAX_MEGABYTES = 2
MAX_MEGAPIXELS = 16
# 500 dpi on a letterhead 50 mm wide.
STORED_SIZE = (1000, 1000)
FORMATS = ("PNG", "JPEG", "WEBP")


def encode_logo(upload: bytes) -> bytes:
    if len(upload) > MAX_MEGABYTES * 2**20:
        raise ValidationError(_("The logo is larger than %(limit)d MB."), params={"limit": MAX_MEGABYTES})
    try:
        pixels = _decode(upload)
    except Image.DecompressionBombError:
        raise ValidationError(
            _("The logo has more than %(limit)d million pixels. Save it at a smaller size."),
            params={"limit": MAX_MEGAPIXELS},
        ) from None
    except Exception:  # On a damaged file Pillow raises anything from OSError to struct.error.
        raise ValidationError(_("This file is damaged, or is not a PNG, JPEG or WebP image.")) from None
    pixels.thumbnail(STORED_SIZE, Image.Resampling.LANCZOS)
    encoded = BytesIO()
    Image.frombytes("RGBA", pixels.size, pixels.tobytes()).save(encoded, "PNG")
    return encoded.getvalue()


def _decode(upload: bytes) -> Image.Image:
    ImageFile.LOAD_TRUNCATED_IMAGES = False  # importing WeasyPrint turns it on
    with Image.open(BytesIO(upload), formats=FORMATS) as image:
        if image.width * image.height > MAX_MEGAPIXELS * 10**6:
            raise Image.DecompressionBombError
        upright = ImageOps.exif_transpose(image)
    if upright.mode == "I;16":
        # Pillow would clip 16-bit grey to white instead of scaling it.
        upright = upright.point(lambda grey: grey / 257)
    return upright.convert("RGBA")


class LogoField(forms.FileField):
    """Cleans to PNG bytes, or to None when no file was chosen."""

    def __init__(self) -> None:
        super().__init__(
            label=_("Logo"),
            required=False,
            help_text=_("PNG, JPEG or WebP, at most 2 MB."),
            widget=forms.FileInput({"accept": "image/png,image/jpeg,image/webp"}),
        )

    def clean(self, data: Any, initial: Any = None) -> bytes | None:
        upload = super().clean(data)
        return encode_logo(upload.read(MAX_MEGABYTES * 2**20 + 1)) if upload else None
