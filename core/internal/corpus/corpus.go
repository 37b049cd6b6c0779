// Package corpus reads tagged files into sentences.
package corpus

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"strings"
)

// File is a corpus file as it was saved, gzipped or not.
type File struct {
	Name string
	Data []byte
}

// Options settle what detection cannot.
type Options struct {
	Format   string `json:"format"`
	Column   string `json:"column"`
	Encoding string `json:"encoding"`
	SkipBad  bool   `json:"skipBad"`
	Untagged bool   `json:"untagged"` // accept the tag "_", and keep it as "_"
	MaxBytes int64  `json:"maxBytes"`
}

// Formats lists the values of Options.Format.
var Formats = []string{"conllu", "columns", "slash", "underscore", "csv", "paired"}

// Sentence is a sequence of tagged words.
type Sentence struct {
	Words, Tags  []string
	Lines        []int32
	File         string
	Text         string
	NewParagraph bool
}

// Report says how one file was read.
type Report struct {
	File      string   `json:"file"`
	Format    string   `json:"format"`
	Encoding  string   `json:"encoding"`
	Sentences int      `json:"sentences"`
	Tokens    int      `json:"tokens"`
	Skipped   int      `json:"skipped"`
	Notes     []string `json:"notes"`
}

// Read returns the sentences of all files in order, and a report on each.
func Read(files []File, o Options) (all []Sentence, reports []Report, err error) {
	for _, f := range files {
		if z, err := gzip.NewReader(bytes.NewReader(f.Data)); err == nil {
			if f.Data, err = io.ReadAll(z); err != nil {
				return nil, nil, fmt.Errorf("%s: %w", f.Name, err)
			}
		}
		r, s := Report{File: f.Name, Format: "columns", Encoding: "utf-8"}, Sentence{File: f.Name}
		for i, line := range strings.Split(string(f.Data)+"\n", "\n") {
			c := strings.Split(strings.TrimSpace(line), "\t")
			switch {
			case len(c) == 1 && c[0] == "" && len(s.Words) > 0:
				all, s = append(all, s), Sentence{File: f.Name}
				r.Sentences++
			case strings.HasPrefix(line, "# text = "):
				s.Text = line[9:]
			case strings.HasPrefix(line, "# newpar"), strings.HasPrefix(line, "# newdoc"):
				s.NewParagraph = true
			case len(c) == 10 && strings.ContainsAny(c[0], "-."):
			case len(c) > 1:
				word, tag := c[0], c[1]
				if len(c) == 10 {
					r.Format, word, tag = "conllu", c[1], c[4]
					if o.Column == "upos" {
						tag = c[3]
					}
				}
				s.Words, s.Tags, s.Lines = append(s.Words, word), append(s.Tags, tag), append(s.Lines, int32(i+1))
				r.Tokens++
			}
		}
		reports = append(reports, r)
	}
	return all, reports, nil
}
