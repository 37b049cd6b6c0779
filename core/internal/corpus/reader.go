package corpus

import "fmt"

const (
	noTag    = "_"
	docStart = "-DOCSTART-"
)

// reader holds what every format shares while one file is read.
type reader struct {
	Report
	builder
	options Options
	text    string

	header   *header // set for a table
	tagsFile *reader // set for the words file of a pair

	otherColumn    string // the tag column that was not chosen, if there are two
	tabbed         bool   // tabs divide the fields, so this is not prose
	afterTag       shapes // the fields after the tag in a space-separated file
	hasExtraFields bool   // a CoNLL-U Plus file declared more than ten
	goodLines      int
	lastGoodLine   int
	emptyTags      int
	firstBad       error
}

func (r *reader) read() error {
	var err error
	switch {
	case r.tagsFile != nil:
		err = r.readPair()
	case r.Format == formatPaired:
		return nil // a tags file is read with its words file
	case r.header != nil:
		r.readTable()
	case r.Format == formatCoNLLU:
		err = r.readCoNLLU()
	case r.Format == formatSlash:
		r.readInline('/')
	case r.Format == formatUnderscore:
		r.readInline('_')
	default:
		r.readColumns()
	}
	if err != nil {
		return err
	}
	r.endSentence()
	for i := range r.sentences {
		r.sentences[i].File = r.File
	}
	r.Sentences = len(r.sentences)
	return r.verdict()
}

// add takes a token, or counts its line as bad.
func (r *reader) add(line int, word, tag string) {
	if !r.accepts(line, word, tag) {
		return
	}
	r.push(line, word, tag)
	r.Tokens++
	if line != r.lastGoodLine {
		r.goodLines++
		r.lastGoodLine = line
	}
}

func (r *reader) accepts(line int, word, tag string) bool {
	switch {
	case word == "":
		r.bad(line, "the word is missing")
	case tag == "":
		r.emptyTags++
		r.bad(line, "%s has no tag", quote(word))
	case tag == noTag && !r.options.Untagged:
		r.emptyTags++
		r.bad(line, "%s has no tag, only _", quote(word))
	default:
		return true
	}
	return false
}

// bad counts a bad line. Reading goes on even without SkipBad, because one bad line
// and a file of them need different advice.
func (r *reader) bad(line int, format string, args ...any) {
	if r.Skipped++; r.firstBad == nil {
		r.firstBad = r.errorf(line, format, args...)
	}
}

// verdict decides whether what was read can be trusted.
func (r *reader) verdict() error {
	if err := r.checkPlausible(); err != nil {
		return err
	}
	switch {
	case r.emptyTags > r.goodLines && r.otherColumn != "":
		return fmt.Errorf("%w; the %s column is empty on most or all lines: choose the %s column", r.firstBad, r.options.Column, r.otherColumn)
	case r.Skipped > r.goodLines:
		return fmt.Errorf("%w; read as %s, %d of %d lines are bad, too many to skip: check that the file is tagged, or choose its format",
			r.firstBad, r.Format, r.Skipped, r.Skipped+r.goodLines)
	case r.Skipped == 1 && !r.options.SkipBad:
		return fmt.Errorf("%w; fix the line, or choose to skip bad lines", r.firstBad)
	case r.Skipped > 1 && !r.options.SkipBad:
		return fmt.Errorf("%w; fix this and %d more, or choose to skip bad lines", r.firstBad, r.Skipped-1)
	case r.Tokens == 0:
		return r.errorf(1, "there are no tokens; give a file of tagged words")
	case r.Skipped > 0:
		r.notef("the first bad line skipped was %v", r.firstBad)
	}
	r.noteOddities()
	return nil
}

func (r *reader) errorf(line int, format string, args ...any) error {
	return fmt.Errorf("%s:%d: %s", r.File, line, fmt.Sprintf(format, args...))
}

func (r *reader) notef(format string, args ...any) {
	r.Notes = append(r.Notes, fmt.Sprintf(format, args...))
}

// divideUnmarked finds sentences in a file that marked none.
func (r *reader) divideUnmarked() {
	if len(r.sentences) > 0 || len(r.open.Words) == 0 {
		return
	}
	if r.cutAtStops(); len(r.sentences) > 1 {
		r.notef("no blank line or sentence column divides the sentences, so they were divided after . ! and ?")
	} else {
		r.notef("no blank line, sentence column or full stop divides the words, so they are one sentence")
	}
}

func theOther(column string) string {
	if column == "upos" {
		return "xpos"
	}
	return "upos"
}
