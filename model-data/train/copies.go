package main

import (
	"slices"
	"strings"

	"github.com/tagtrellis/tagtrellis/core"
)

var functionWords = strings.Fields(`a an the this that these those my your his her its our their i you he she it we they
	me him us them is are was were be has have had do does did to of in on at for with by and not n't 's . , ? !`)

func contentWords(words []string) (content []string) {
	for _, word := range words {
		word = strings.ToLower(word)
		if !slices.Contains(functionWords, word) {
			content = append(content, word)
		}
	}
	return content
}

// withoutCopies drops each example that is a near copy of a sentence that the models
// are scored on: it has two of its content words in a row, and two thirds of them all.
func withoutCopies(examples []core.Example, scored core.Corpus) []core.Example {
	withPair := map[[2]string][][]string{}
	whole := map[string]bool{}
	for _, s := range scored {
		content := contentWords(s.Words)
		for i := 1; i < len(content); i++ {
			pair := [2]string{content[i-1], content[i]}
			withPair[pair] = append(withPair[pair], content)
		}
		whole[strings.Join(content, " ")] = true
	}
	return slices.DeleteFunc(examples, func(example core.Example) bool {
		content := contentWords(example.Words)
		hasMostOf := func(other []string) bool {
			shared := slices.DeleteFunc(slices.Clone(other), func(word string) bool { return !slices.Contains(content, word) })
			return 3*len(shared) >= 2*len(other)
		}
		for i := 1; i < len(content); i++ {
			if slices.ContainsFunc(withPair[[2]string{content[i-1], content[i]}], hasMostOf) {
				return true
			}
		}
		return whole[strings.Join(content, " ")]
	})
}
