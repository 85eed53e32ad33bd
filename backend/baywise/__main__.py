from baywise.cli import main

main()
