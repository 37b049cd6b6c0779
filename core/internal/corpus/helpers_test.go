package corpus

import (
	"bytes"
	"compress/gzip"
	"strings"
	"testing"
)

// show writes sentences as "word/TAG·word/TAG | word/TAG".
func show(sentences []Sentence) string {
	var lines []string
	for _, s := range sentences {
		tokens := make([]string, len(s.Words))
		for i, word := range s.Words {
			tokens[i] = word + "/" + s.Tags[i]
		}
		lines = append(lines, strings.Join(tokens, "·"))
	}
	return strings.Join(lines, " | ")
}

// files names its texts a, b, c and so on.
func files(texts ...string) []File {
	var all []File
	for i, text := range texts {
		all = append(all, File{Name: string(rune('a' + i)), Data: []byte(text)})
	}
	return all
}

func mustRead(t *testing.T, o Options, texts ...string) ([]Sentence, []Report) {
	t.Helper()
	sentences, reports, err := Read(files(texts...), o)
	if err != nil {
		t.Fatal(err)
	}
	return sentences, reports
}

// wantError checks how the message starts, and that it holds cause.
func wantError(t *testing.T, o Options, place, cause string, texts ...string) {
	t.Helper()
	sentences, _, err := Read(files(texts...), o)
	if err == nil {
		t.Fatalf("read %.200s, want an error", show(sentences))
	}
	if !strings.HasPrefix(err.Error(), place) || !strings.Contains(err.Error(), cause) {
		t.Errorf("got %q, want %q … %q", err, place, cause)
	}
}

func gzipped(text string) string {
	var packed bytes.Buffer
	z := gzip.NewWriter(&packed)
	_, _ = z.Write([]byte(text))
	z.Close()
	return packed.String()
}

// conlluLine fills in the five fields that a tagger does not read.
func conlluLine(id, word, upos, xpos string) string {
	return id + "\t" + word + "\t_\t" + upos + "\t" + xpos + "\t_\t0\tdep\t_\t_\n"
}

var (
	owlsHoot = conlluLine("1", "Owls", "NOUN", "NNS") + conlluLine("2", "hoot", "VERB", "VBP")
	fogLifts = conlluLine("1", "Fog", "NOUN", "NN") + conlluLine("2", "lifts", "VERB", "VBZ")
)
