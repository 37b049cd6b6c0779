package eval

import (
	"strings"

	"github.com/tagtrellis/tagtrellis/core/internal/corpus"
)

// contextWords is how many words an example shows on each side.
const contextWords = 6

// AddExamples gives each error in the report up to that many of its places in the corpus.
func AddExamples(r *Report, gold []corpus.Sentence, predicted [][]string, each int) {
	cells := map[[2]string]*Confusion{}
	for i := range r.Confusion {
		cells[[2]string{r.Confusion[i].Gold, r.Confusion[i].Predicted}] = &r.Confusion[i]
	}
	for n, s := range gold {
		for i, tag := range s.Tags {
			if tag == predicted[n][i] {
				continue
			}
			if cell := cells[[2]string{tag, predicted[n][i]}]; len(cell.Examples) < each {
				cell.Examples = append(cell.Examples, Example{
					Sentence: n, Word: i, Text: s.Words[i],
					Before: strings.Join(s.Words[max(0, i-contextWords):i], " "),
					After:  strings.Join(s.Words[i+1:min(len(s.Words), i+1+contextWords)], " "),
				})
			}
		}
	}
}
