package eval

import (
	"strings"

	"github.com/tagtrellis/tagtrellis/core/internal/corpus"
)

// contextWords is how many words an example shows on each side.
const contextWords = 6

// AddExamples gives each error in the report up to that many of its places in the corpus.
func AddExamples(report *Report, gold []corpus.Sentence, predicted [][]string, each int) {
	type mistake struct{ gold, predicted string }
	cells := map[mistake]*Confusion{}
	for i, cell := range report.Confusion {
		cells[mistake{gold: cell.Gold, predicted: cell.Predicted}] = &report.Confusion[i]
	}
	for n, sentence := range gold {
		for i, tag := range sentence.Tags {
			if tag == predicted[n][i] {
				continue
			}
			cell := cells[mistake{gold: tag, predicted: predicted[n][i]}]
			if len(cell.Examples) < each {
				cell.Examples = append(cell.Examples, exampleAt(sentence.Words, n, i))
			}
		}
	}
}

func exampleAt(words []string, sentence, word int) Example {
	start := max(0, word-contextWords)
	end := min(len(words), word+1+contextWords)
	return Example{
		Sentence: sentence,
		Word:     word,
		Before:   strings.Join(words[start:word], " "),
		Text:     words[word],
		After:    strings.Join(words[word+1:end], " "),
	}
}
