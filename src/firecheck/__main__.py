from firecheck.cli import main

main()
