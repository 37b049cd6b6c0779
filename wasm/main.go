//go:build js && wasm

// Command wasm is the bridge between package core and JavaScript. Built with
// the tag "lab" it can also read corpora, train and evaluate, which the page
// downloads only when it needs them.
package main

func main() {
	select {} // JavaScript calls the exports in convert.go
}
