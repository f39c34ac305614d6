"""The `serve` command."""

from pathlib import Path

import click

from deckline.cli import options


@click.command()
@click.argument("folder", type=click.Path(path_type=Path, file_okay=False), default="amendments")
@click.option("--port", type=click.IntRange(0, 65535), default=8466, show_default=True, help="0 takes any free port.")
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@options.folders_option
def serve(folder: Path, port: int, no_browser: bool, folders: tuple[Path, ...]) -> None:
    """Open the workbench in a browser.

    Read the rules, try a ship, draft an amendment and see its effect on a fleet. Amendments are saved in FOLDER, which
    is `amendments` unless another is named. Only this computer can reach it.

    \b
    Example:
      deckline serve proposals
    """
    import threading
    import webbrowser

    from deckline.web.app import open_server
    from deckline.web.folder import open_folder

    opened = open_folder(folder, folders)
    server, address = open_server(opened, port)
    options.echo(address)
    options.echo(f"The workbench is at that address, and saves in {opened.path}. Press Ctrl+C to stop.", err=True)
    if not no_browser:
        threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
    server.serve_forever()
