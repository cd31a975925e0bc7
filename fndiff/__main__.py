from fndiff._loading import load

main = load("cli").main

if __name__ == "__main__":
    main(prog_name="fndiff")
