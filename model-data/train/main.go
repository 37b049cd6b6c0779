// Command train makes the shipped English models. `make models` runs it in the root folder:
//
//	train TREEBANKS
package main

import (
	"errors"
	"fmt"
	"os"
	"sync"
)

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "train:", err)
		os.Exit(1)
	}
}

func run(args []string) error {
	if len(args) != 1 {
		return errors.New("give the folder of the treebanks")
	}
	r, err := newRecipe(".", args[0])
	if err != nil {
		return err
	}
	var pennErr, universalErr error
	var both sync.WaitGroup
	both.Go(func() { pennErr = r.write("model-data/en-penn.msgpack", "xpos") })
	both.Go(func() { universalErr = r.write("model-data/en-upos.msgpack", "upos") })
	both.Wait()
	return errors.Join(pennErr, universalErr)
}

func (r *recipe) write(path, column string) error {
	data, err := r.train(column)
	if err != nil {
		return err
	}
	fmt.Println("wrote", path)
	return os.WriteFile(path, data, 0o644)
}
