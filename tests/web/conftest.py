import pytest

from deckline.web.app import create_app
from deckline.web.folder import open_folder

TOKEN = "the-token"


@pytest.fixture
def folder(tmp_path):
    return open_folder(tmp_path / "own").path


@pytest.fixture
def client(folder):
    client = create_app(open_folder(folder), TOKEN).test_client()
    client.environ_base["HTTP_X_TOKEN"] = TOKEN
    return client


@pytest.fixture
def ask(client):
    """Asks as the page does, and holds the answer to a status."""

    def ask(route, status=200, **question):
        response = client.post(f"/api/{route}", json=question)
        assert response.status_code == status, response.text
        return response.json

    return ask


@pytest.fixture
def draft(ask):
    return ask("draft/start", name="Fuller bow", base="bow-height-joint-d1")["draft"]
