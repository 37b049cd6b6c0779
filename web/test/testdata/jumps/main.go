// Command jumps leaves and re-enters its functions in every way that Go can, and prints what came of each.
package main

import (
	"fmt"
	"runtime"
)

func main() {
	fmt.Println("goroutines", takeTurns())
	fmt.Println("stack growth", deepInLoops())
	fmt.Println("collector", garbageInLoops())
	fmt.Println("goto", intoALoop(7, false), intoALoop(7, true))
	fmt.Println("labels", labelledExits())
	for fault := range 4 {
		fmt.Println("panic", recovered(fault))
	}
	fmt.Println("a method of nil panics", methodOfNil())
}

// takeTurns is resumed inside two loops, at several places.
func takeTurns() (total int) {
	numbers := make(chan int)
	go func() {
		for n := 1; ; n++ {
			numbers <- n
		}
	}()
	for outer := range 5 {
		total += <-numbers
		for inner := range outer {
			total = total*3 + inner*<-numbers
			if inner%2 == 0 {
				runtime.Gosched()
			}
		}
	}
	return total
}

func depth(n int) int {
	if n == 0 {
		return 0
	}
	return depth(n-1) + n%7
}

func deepInLoops() (total int) {
	for outer := range 4 {
		for inner := range 3 {
			total += inner + depth(300*outer*inner)
		}
	}
	return total
}

func garbageInLoops() (total int) {
	var kept [][]int
	for n := range 3000 {
		numbers := make([]int, 2000)
		numbers[n%len(numbers)] = n
		if n%100 == 0 {
			kept = append(kept, numbers)
		}
	}
	for _, numbers := range kept {
		for _, n := range numbers {
			total += n
		}
	}
	return total
}

// intoALoop has a loop with two ways in.
//
//go:noinline
func intoALoop(turns int, late bool) (total int) {
	if late {
		goto second
	}
first:
	total = total*2 + 1
second:
	total += turns
	turns--
	if turns > 0 {
		goto first
	}
	return total
}

func labelledExits() (total int) {
outer:
	for row := range 10 {
		for column := range 10 {
			switch {
			case column > row:
				continue outer
			case row*column > 40:
				break outer
			}
			total = total*2%1001 + column
		}
	}
	return total
}

// recovered panics in a loop, and is resumed while it does.
func recovered(fault int) (report string) {
	turn := 0
	defer func() {
		runtime.Gosched()
		report = fmt.Sprint(turn, " ", recover())
	}()
	numbers := []int{3, 2, 1, 0}
	pointers := []*int{&turn, &turn, nil}
	for ; ; turn++ {
		switch fault {
		case 0:
			numbers[0] += numbers[turn]
		case 1:
			numbers[0] += *pointers[turn]
		case 2:
			numbers[0] += 6 / numbers[turn]
		default:
			panic("asked for")
		}
	}
}

type label struct{ text string }

func (l label) String() string { return l.text }

var noLabel fmt.Stringer = (*label)(nil)

// methodOfNil makes the runtime read a function's name, to word its panic.
func methodOfNil() (panicked bool) {
	defer func() { panicked = recover() != nil }()
	fmt.Println(noLabel.String())
	return false
}
