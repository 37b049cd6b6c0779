package main

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/tagtrellis/tagtrellis/core"
)

// hastyImportance is what a sentence counts for without its capital and its stop.
const hastyImportance = 0.5

// readSentences reads the files of word/TAG lines that match some patterns.
func readSentences(root string, patterns ...string) (core.Corpus, error) {
	var paths []string
	for _, pattern := range patterns {
		matches, err := filepath.Glob(filepath.Join(root, pattern))
		if err != nil {
			return nil, err
		}
		paths = append(paths, matches...)
	}
	return readCorpus(core.CorpusOptions{Format: "slash"}, paths...)
}

// sentenceExamples gives each sentence as it is written, and as it is typed in haste.
func sentenceExamples(sentences core.Corpus, tags tagSet) (examples []core.Example) {
	for n, s := range sentences {
		example := core.Example{Words: s.Words}
		for i, word := range s.Words {
			example.Tags = append(example.Tags, tags.of(word, s.Tags[i]))
		}
		examples = append(examples, example)

		last := len(s.Words) - 1
		if last == 0 || s.Tags[last] != "." {
			continue
		}
		hasty := core.Example{Words: slices.Clone(s.Words[:last]), Tags: example.Tags[:last], Importance: hastyImportance}
		keepsCapital := n%3 == 0 || strings.HasPrefix(s.Tags[0], "NNP") || s.Words[0] == "I"
		if !keepsCapital {
			hasty.Words[0] = strings.ToLower(s.Words[0])
		}
		examples = append(examples, hasty)
	}
	return examples
}
