package corpus

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

// randomCorpus mixes plain words with ones that hold the formats' own marks.
func randomCorpus(random *rand.Rand) []Sentence {
	plain := strings.Fields("owl Fog lifts hoots under green Zoë café сова river often seven")
	awkward := strings.Fields(`1/2 and/or a_b x=y 's " , : # $ 1,000 [x] <3 猫 42`)
	tags := strings.Fields("NN NNS VBZ JJ DT PRP$ RB")
	sentences := make([]Sentence, 3+random.IntN(8))
	for n := range sentences {
		s := &sentences[n]
		for range 2 + random.IntN(9) {
			words := plain
			if random.IntN(6) == 0 {
				words = awkward
			}
			s.Words = append(s.Words, words[random.IntN(len(words))])
			s.Tags = append(s.Tags, tags[random.IntN(len(tags))])
		}
		if s.Words[0] == `"` {
			s.Words[0] = "owl" // where only stops divide sentences, it could as well close the one before
		}
		s.Words, s.Tags = append(s.Words, "."), append(s.Tags, ".")
	}
	return sentences
}

// templated writes each sentence between two strings, and each word and tag by a pattern.
func templated(before, token, after string) func([]Sentence) []string {
	return func(sentences []Sentence) []string {
		var out strings.Builder
		for n, s := range sentences {
			out.WriteString(strings.ReplaceAll(before, "N°", fmt.Sprint(n)))
			for i, word := range s.Words {
				fmt.Fprintf(&out, token, word, s.Tags[i])
			}
			out.WriteString(after)
		}
		return []string{out.String()}
	}
}

func jsonLines(sentences []Sentence) []string {
	var out strings.Builder
	for _, s := range sentences {
		_ = json.NewEncoder(&out).Encode(map[string][]string{"tokens": s.Words, "tags": s.Tags})
	}
	return []string{out.String()}
}

func TestRandomCorporaComeBack(t *testing.T) {
	writers := map[string]func([]Sentence) []string{
		"equals":      templated("", "%s=%s ", "\n"),
		"bar":         templated("", "%s|%s ", "\n"),
		"word:TAG":    templated("", "%s:%s ", "\n"),
		"alternating": templated("", "%s %s ", "\n"),
		"chunks":      templated("[ ] ", "%s/%s\n", "\n"),
		"trees":       templated("( (S\n", "  (X (%[2]s %[1]s))\n", "))\n"),
		"colon":       templated("", "%s : %s\n", ""),
		"tag first":   templated("<s> <s>\n", "%[2]s %[1]s\n", ""),
		"boundaries":  templated("###/###\n", "%s/%s\n", ""),
		"id lines":    templated("s-N°\n", "%s\t%s\n", "\n"),
		"speakers":    templated("A.N°: ", "%s/%s ", "\n"),
		"wrappers":    templated("<Sentence id=N°>\n", "%s_%s ", "\n</Sentence>\n"),
		"JSON pairs":  templated("[", "[%q, %q],", "]\n"),
		"JSON Lines":  jsonLines,
		"zip":         func(s []Sentence) []string { return []string{zipped("a.jsonl", jsonLines(s)[0])} },
	}
	for _, layout := range layouts {
		writers[layout.format] = func(s []Sentence) []string { return write(s, layout.format, rune(layout.separators[0])) }
	}
	for name, writer := range writers {
		t.Run(name, func(t *testing.T) {
			random := rand.New(rand.NewPCG(1, 2))
			for range 200 {
				want := randomCorpus(random)
				texts := writer(want)
				if got, _, err := Read(files(texts...), Options{}); show(got) != show(want) {
					t.Fatalf("%v: read %s from %q", err, show(got), texts[0])
				}
			}
		})
	}
}
