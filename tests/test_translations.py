from config import messages, translations


def test_indonesian_is_complete_and_tidy():
    report = messages.compare(messages.SOURCE_FOLDERS, translations.topic_files())
    assert report == messages.Report(), messages.describe(report)
