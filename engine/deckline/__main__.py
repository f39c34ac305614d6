from deckline.cli import main

main()
