package token

import (
	"strings"
	"testing"

	"github.com/tagtrellis/tagtrellis/core/internal/corpus"
	"github.com/tagtrellis/tagtrellis/core/internal/testcorpus"
)

func treebank(tb testing.TB, name string) []corpus.Sentence {
	tb.Helper()
	all, _, err := corpus.Read([]corpus.File{{Name: name, Data: testcorpus.Bytes(tb, name)}}, corpus.Options{})
	if err != nil {
		tb.Fatal(err)
	}
	return all
}

// A score counts gold items, found items and those that are both.
type score struct{ gold, found, right int }

func (s score) f1() float64 { return 200 * float64(s.right) / float64(s.gold+s.found) }

func (s score) require(t *testing.T, what string, floor float64) {
	t.Helper()
	t.Logf("%s: F1 %.2f%% (%d gold, %d found, %d right)", what, s.f1(), s.gold, s.found, s.right)
	if s.gold == 0 || s.f1() < floor {
		t.Errorf("%s: F1 is below %.1f%%", what, floor)
	}
}

// goldSpans finds a sentence's words in its text. A word that is spelt
// otherwise there gets no span, and so counts as missed.
func goldSpans(s corpus.Sentence) map[Span]bool {
	spans, i := map[Span]bool{}, 0
	for _, w := range s.Words {
		if n := strings.Index(s.Text[i:], w); n >= 0 {
			spans[Span{int32(i + n), int32(i + n + len(w))}] = true
			i += n + len(w)
		}
	}
	return spans
}

func TestTokensMatchTreebanks(t *testing.T) {
	for name, floor := range map[string]float64{testcorpus.EWTDev: 99.2, testcorpus.GUMDev: 99.7} {
		t.Run(name, func(t *testing.T) {
			var byLine, byNext score
			for _, s := range treebank(t, name) {
				gold := goldSpans(s)
				count := func(total *score, found ...[]Span) {
					total.gold += len(s.Words)
					for _, tokens := range found {
						total.found += len(tokens)
						for _, span := range tokens {
							if gold[span] {
								total.right++
							}
						}
					}
				}
				count(&byLine, Line(nil, s.Text))
				count(&byNext, sentences(s.Text, 0)...)
			}
			byLine.require(t, "Line", floor)
			byNext.require(t, "Next", floor)
		})
	}
}

// runningText joins sentences with spaces, and paragraphs with the given gap.
// It also returns the offsets at which sentences end.
func runningText(all []corpus.Sentence, paragraphGap string) (string, map[int32]bool) {
	var text strings.Builder
	ends := map[int32]bool{}
	for _, s := range all {
		if s.NewParagraph {
			text.WriteString(paragraphGap)
		} else {
			text.WriteString(" ")
		}
		text.WriteString(s.Text)
		ends[int32(text.Len())] = true
	}
	return text.String(), ends
}

func TestSentencesMatchGUM(t *testing.T) {
	all := treebank(t, testcorpus.GUMDev)
	for _, c := range []struct {
		name, paragraphGap string
		floor              float64
	}{
		{"paragraphs kept", "\n\n", 97},
		{"paragraphs run together", " ", 94},
	} {
		text, ends := runningText(all, c.paragraphGap)
		total := score{gold: len(ends)}
		for _, s := range sentences(text, 0) {
			total.found++
			if ends[s[len(s)-1].End] {
				total.right++
			}
		}
		total.require(t, c.name, c.floor)
	}
}

func BenchmarkNext(b *testing.B) {
	for _, name := range []string{testcorpus.EWTDev, testcorpus.GUMDev} {
		b.Run(name, func(b *testing.B) {
			text, _ := runningText(treebank(b, name), "\n\n")
			b.SetBytes(int64(len(text)))
			b.ReportAllocs()
			buf, tokens := make([]Span, 0, 1024), 0
			for b.Loop() {
				tokens += countTokens(buf, text)
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(tokens), "ns/token")
		})
	}
}
