package eval

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/tagtrellis/tagtrellis/core/internal/corpus"
)

// RawReport scores tagging from raw text. A token or sentence is right if it
// begins and ends where a gold one does; a tag must be on a right token.
type RawReport struct {
	Tokens    Score `json:"tokens"`
	Sentences Score `json:"sentences"`
	Tags      Score `json:"tags"`
}

// Token is a tagged stretch of text.
type Token struct {
	Start, End int
	Tag        string
}

// Raw joins the gold sentences' text into paragraphs, has tag divide and tag
// it, and scores the result.
func Raw(gold []corpus.Sentence, tag func(text string) ([][]Token, error)) (*RawReport, error) {
	var text strings.Builder
	tags, sentences, goldTokens := map[[2]int]string{}, map[[2]int]bool{}, 0
	for _, s := range gold {
		if s.Text == "" {
			return nil, fmt.Errorf(`%s: scoring from raw text needs CoNLL-U with a "# text" line for every sentence`, place(s, 0))
		}
		if s.NewParagraph {
			text.WriteString("\n\n")
		}
		text.WriteString(" ")
		start := text.Len()
		text.WriteString(strings.TrimSpace(s.Text))
		sentences[[2]int{start, text.Len()}] = true
		locate(s, text.String(), start, tags)
		goldTokens += len(s.Words)
	}
	predicted, err := tag(text.String())
	if err != nil {
		return nil, err
	}
	var tokens, rightTokens, rightTags, rightSentences int
	for _, s := range predicted {
		if sentences[[2]int{s[0].Start, s[len(s)-1].End}] {
			rightSentences++
		}
		for _, token := range s {
			tokens++
			if want, ok := tags[[2]int{token.Start, token.End}]; ok {
				rightTokens++
				if want == token.Tag {
					rightTags++
				}
			}
		}
	}
	return &RawReport{
		Tokens: score(rightTokens, tokens, goldTokens), Tags: score(rightTags, tokens, goldTokens),
		Sentences: score(rightSentences, len(predicted), len(gold)),
	}, nil
}

// locate records the span of each word. A word that the text spells otherwise,
// as "de el" is written "del", has none and so counts as missed.
func locate(s corpus.Sentence, text string, at int, tags map[[2]int]string) {
	const lookAhead = 12
	for i, word := range s.Words {
		at = len(text) - len(strings.TrimLeftFunc(text[at:], unicode.IsSpace))
		if gap := strings.Index(text[at:min(len(text), at+lookAhead+len(word))], word); gap >= 0 {
			at += gap + len(word)
			tags[[2]int{at - len(word), at}] = s.Tags[i]
		}
	}
}
