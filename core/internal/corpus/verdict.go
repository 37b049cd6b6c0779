package corpus

import "fmt"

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
