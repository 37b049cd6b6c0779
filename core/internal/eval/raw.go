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

// locate records the span of each word. Words that the text spells otherwise,
// as "de el" is written "del", have none and so count as missed.
func locate(s corpus.Sentence, text string, at int, tags map[[2]int]string) {
	fused := fusedByFirstWord(s)
	for i := 0; i < len(s.Words); i++ {
		multiword, isFused := fused[i]
		if isFused {
			at, _ = endOf(multiword.Form, text, at)
			i = multiword.Last
			continue
		}
		end, found := endOf(s.Words[i], text, at)
		if found {
			tags[[2]int{end - len(s.Words[i]), end}] = s.Tags[i]
		}
		at = end
	}
}

// fusedByFirstWord returns the range lines that are not simply their words joined.
func fusedByFirstWord(s corpus.Sentence) map[int]corpus.Multiword {
	fused := map[int]corpus.Multiword{}
	for _, m := range s.Multiwords {
		inSentence := 0 <= m.First && m.First <= m.Last && m.Last < len(s.Words)
		if inSentence && strings.Join(s.Words[m.First:m.Last+1], "") != m.Form {
			fused[m.First] = m
		}
	}
	return fused
}

// endOf looks for a word at or just after an offset, and returns where to go on.
func endOf(word, text string, at int) (end int, found bool) {
	const lookAhead = 12
	at = len(text) - len(strings.TrimLeftFunc(text[at:], unicode.IsSpace))
	gap := strings.Index(text[at:min(len(text), at+lookAhead+len(word))], word)
	if gap < 0 {
		return at, false
	}
	return at + gap + len(word), true
}
