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
	for n, sentence := range sentences {
		example := core.Example{Words: sentence.Words}
		for i, word := range sentence.Words {
			example.Tags = append(example.Tags, tags.of(word, sentence.Tags[i]))
		}
		examples = append(examples, example)

		last := len(sentence.Words) - 1
		if last == 0 || sentence.Tags[last] != "." {
			continue
		}
		hasty := core.Example{
			Words:      slices.Clone(sentence.Words[:last]),
			Tags:       example.Tags[:last],
			Importance: hastyImportance,
		}
		keepsCapital := n%3 == 0 || strings.HasPrefix(sentence.Tags[0], "NNP") || sentence.Words[0] == "I"
		if !keepsCapital {
			hasty.Words[0] = strings.ToLower(sentence.Words[0])
		}
		examples = append(examples, hasty)
	}
	return examples
}
