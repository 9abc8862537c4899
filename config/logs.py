import logging


class RefusalsInOneLine(logging.Filter):
    """A request refused for its host name or its size is no fault of Kokoh's, so it is logged with no traceback."""

    def filter(self, record: logging.LogRecord) -> bool:
        if record.name.startswith("django.security."):
            record.exc_info = None
        return True
