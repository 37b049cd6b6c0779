// Package corpus reads tagged files into sentences. A file that could be read in
// two ways gets an error or a note, never a silent guess.
//
// A file is opened (open.go), matched against the table of formats (formats.go), read by its
// format_*.go into a shared reader (reader.go), and judged (verdict.go, ledger.go).
//
// A wasm build imports it without calling it, so it has no package-level maps or init work.
package corpus

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// File is a corpus file as it was saved, gzipped or not, or a zip archive of such files.
// A name that ends in "/" stands for a folder, which holds the files after it whose names start so.
type File struct {
	Name string
	Data []byte
}

// Options settle what detection cannot.
type Options struct {
	Format   string `json:"format"`   // a name in formats.go; "" detects
	Column   string `json:"column"`   // "xpos" or "upos"; "" is xpos unless that is empty
	Encoding string `json:"encoding"` // utf-8, utf-16le, utf-16be or windows-1252; "" detects
	SkipBad  bool   `json:"skipBad"`  // skip and count bad lines instead of failing
	Untagged bool   `json:"untagged"` // accept "_", meaning no tag, and return it as "_"
	MaxBytes int64  `json:"maxBytes"` // limit on the unpacked bytes of all files; 0 is none
}

// The formats that shared code has to tell apart.
const (
	formatCoNLLU  = "conllu"
	formatColumns = "columns"
	formatPaired  = "paired"
)

// Sentence is a sequence of at least one tagged word.
type Sentence struct {
	Words, Tags  []string
	Lines        []int32 // each word's 1-based line
	File         string
	Text         string      // CoNLL-U's "# text", else ""
	NewParagraph bool        // after "# newpar", "# newdoc" or -DOCSTART-
	Multiwords   []Multiword // CoNLL-U's range lines, in order
}

// Multiword is a token that the corpus divides into several words, as "au" into "à le".
type Multiword struct {
	Form        string
	First, Last int // indexes into Words; Last is included
}

// Report says how one file was read. A pair is counted under its words file,
// and a folder or a zip archive has one report.
type Report struct {
	File      string   `json:"file"`
	Format    string   `json:"format"`
	Encoding  string   `json:"encoding"`
	Sentences int      `json:"sentences"`
	Tokens    int      `json:"tokens"`
	Skipped   int      `json:"skipped"`
	Notes     []string `json:"notes"` // guesses made, such as the encoding or a skipped title
}

// Read returns the sentences of all files in order, and a report on each file.
func Read(files []File, options Options) ([]Sentence, []Report, error) {
	columnWasChosen := options.Column != ""
	if err := options.normalise(); err != nil {
		return nil, nil, err
	}
	if len(files) == 0 {
		return nil, nil, errors.New("no corpus file was given")
	}
	sources, err := open(files, options)
	if err != nil {
		return nil, nil, err
	}
	readAll(sources, columnWasChosen)
	var parts [][]Sentence
	var reports []Report
	for _, source := range sources {
		file, err := source.result()
		if err != nil {
			return nil, nil, err
		}
		file.noteLoss()
		parts = append(parts, file.sentences)
		reports = append(reports, file.Report)
	}
	if len(parts) == 1 {
		return parts[0], reports, nil
	}
	return slices.Concat(parts...), reports, nil
}

// readAll takes each file as far as it goes. Its error stays with its reader.
func readAll(sources []source, columnWasChosen bool) {
	var all, loose []*reader
	for _, s := range sources {
		for _, r := range s.readers() {
			if r.err == nil {
				r.err = r.detect()
			}
		}
		all = append(all, s.readers()...)
		if s.folder != nil {
			pairUp(s.folder.members, true)
		} else {
			loose = append(loose, s.file)
		}
	}
	pairUp(loose, false)
	if !columnWasChosen {
		fallBackOnUPOS(all)
	}
	for _, r := range all {
		if r.err == nil {
			r.err = r.read()
		}
	}
}

func (s source) result() (*reader, error) {
	if s.folder == nil {
		return s.file, s.file.err
	}
	if err := s.folder.sift(); err != nil {
		return nil, err
	}
	return s.folder.summary(), nil
}

func (o *Options) normalise() error {
	o.Format = strings.ToLower(o.Format)
	o.Column = strings.ToLower(o.Column)
	switch {
	case o.Format != "" && !slices.Contains(formatNames(), o.Format):
		return fmt.Errorf("unknown format %q; choose one of %s", o.Format, strings.Join(formatNames(), ", "))
	case o.Column != "" && o.Column != "xpos" && o.Column != "upos":
		return fmt.Errorf("unknown column %q; choose xpos or upos", o.Column)
	case o.MaxBytes < 0:
		return fmt.Errorf("the size limit %d is negative", o.MaxBytes)
	case o.Column == "":
		o.Column = "xpos"
	}
	return nil
}
