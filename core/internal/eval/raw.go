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
	joined, err := join(gold)
	if err != nil {
		return nil, err
	}
	predicted, err := tag(joined.text)
	if err != nil {
		return nil, err
	}
	return joined.score(predicted), nil
}

// span is a stretch of the text, in bytes.
type span struct{ start, end int }

// goldText is a corpus as one text, with the places of its sentences and words.
type goldText struct {
	text      string
	sentences map[span]bool
	tags      map[span]string
	tokens    int // with those that have no span
}

func join(gold []corpus.Sentence) (*goldText, error) {
	joined := &goldText{sentences: map[span]bool{}, tags: map[span]string{}}
	var text strings.Builder
	for _, sentence := range gold {
		if sentence.Text == "" {
			return nil, fmt.Errorf(`%s: scoring from raw text needs CoNLL-U with a "# text" line for every sentence`, place(sentence, 0))
		}
		if sentence.NewParagraph {
			text.WriteString("\n\n")
		}
		text.WriteString(" ")
		start := text.Len()
		text.WriteString(strings.TrimSpace(sentence.Text))
		joined.sentences[span{start: start, end: text.Len()}] = true
		locate(sentence, text.String(), start, joined.tags)
		joined.tokens += len(sentence.Words)
	}
	joined.text = text.String()
	return joined, nil
}

func (g *goldText) score(predicted [][]Token) *RawReport {
	var tokens, rightTokens, rightTags, rightSentences int
	for _, sentence := range predicted {
		first := sentence[0]
		last := sentence[len(sentence)-1]
		if g.sentences[span{start: first.Start, end: last.End}] {
			rightSentences++
		}
		for _, token := range sentence {
			tokens++
			want, isGoldToken := g.tags[span{start: token.Start, end: token.End}]
			if !isGoldToken {
				continue
			}
			rightTokens++
			if want == token.Tag {
				rightTags++
			}
		}
	}
	return &RawReport{
		Tokens:    score(rightTokens, tokens, g.tokens),
		Tags:      score(rightTags, tokens, g.tokens),
		Sentences: score(rightSentences, len(predicted), len(g.sentences)),
	}
}

// locate records the span of each word. Words that the text spells otherwise,
// as "de el" is written "del", have none and so count as missed.
func locate(sentence corpus.Sentence, text string, at int, tags map[span]string) {
	fused := fusedByFirstWord(sentence)
	for i := 0; i < len(sentence.Words); i++ {
		multiword, isFused := fused[i]
		if isFused {
			at, _ = endOf(multiword.Form, text, at)
			i = multiword.Last
			continue
		}
		end, found := endOf(sentence.Words[i], text, at)
		if found {
			start := end - len(sentence.Words[i])
			tags[span{start: start, end: end}] = sentence.Tags[i]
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
	limit := min(len(text), at+lookAhead+len(word))
	gap := strings.Index(text[at:limit], word)
	if gap < 0 {
		return at, false
	}
	return at + gap + len(word), true
}
