package old

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/shopspring/decimal"
	"github.com/xuri/excelize/v2"

	"taryfy/wasm/civil"
	"taryfy/wasm/number"
)

func readXLSX(b *builder, data []byte, archive *zip.Reader) (err error) {
	// excelize indexes by numbers that it reads from the file.
	defer func() {
		if cause := recover(); cause != nil {
			err = damaged(fmt.Errorf("%v", cause))
		}
	}()
	if err := checkSheets(archive); err != nil {
		return err
	}
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: MaxUnpackedBytes, UnzipXMLSizeLimit: MaxUnpackedBytes})
	if err != nil {
		return damaged(err)
	}
	defer book.Close()
	for _, sheet := range book.GetSheetList() {
		if visible, err := book.GetSheetVisible(sheet); err != nil || !visible {
			continue
		}
		grid, err := sheetGrid(book, sheet)
		if err != nil {
			return err
		}
		if len(grid) > 0 {
			b.add(1, sheet) // often all that says "water" or "year 2"
		}
		for i, cells := range grid {
			b.add(i+1, cells...)
		}
	}
	return nil
}

// checkSheets holds the sheets to the limits before excelize lays out every
// cell up to the farthest one.
func checkSheets(archive *zip.Reader) error {
	area := 0
	for _, member := range archive.File {
		if !strings.HasSuffix(member.Name, ".xml") {
			continue
		}
		lastRow, width := 0, 0
		err := walkMember(member, func(token xml.Token) (bool, error) {
			tag, opens := token.(xml.StartElement)
			if !opens || tag.Name.Local != "row" && tag.Name.Local != "c" {
				return false, nil
			}
			if tag.Name.Local == "row" {
				row := lastRow + 1
				_, _ = fmt.Sscan(attribute(tag, "r"), &row) // a row with no number is the next one
				area, lastRow, width = area+max(1, row-lastRow), max(row, lastRow), 0
			} else {
				column, _, _ := excelize.CellNameToCoordinates(attribute(tag, "r")) // likewise a cell
				area, width = area+max(1, column-width), max(column, width+1)
			}
			if lastRow > MaxRows {
				return false, errRows
			} else if area > MaxCells {
				return false, errCells
			}
			return false, nil
		})
		if err != nil {
			return err
		}
	}
	return nil
}

func sheetGrid(book *excelize.File, sheet string) ([][]string, error) {
	grid, err := book.GetRows(sheet, excelize.Options{RawCellValue: true})
	if err != nil {
		return nil, damaged(err)
	}
	shown, err := book.GetRows(sheet)
	if err != nil {
		return nil, damaged(err)
	}
	width := 0
	for r, row := range grid {
		width = max(width, len(row))
		for c := 0; r < len(shown) && c < min(len(row), len(shown[r])); c++ {
			row[c] = cellText(row[c], shown[r][c])
		}
	}
	merges, err := book.GetMergeCells(sheet, true)
	switch {
	case err != nil && len(grid) > 0: // a chart's sheet has neither cells nor merges
		return nil, damaged(err)
	case width > MaxColumns:
		return nil, errColumns
	case width*len(grid) > MaxCells:
		return nil, errCells
	}
	for r, row := range grid {
		grid[r] = slices.Concat(row, make([]string, width-len(row)))
	}
	return grid, spreadMerges(grid, width, merges)
}

func spreadMerges(grid [][]string, width int, merges []excelize.MergeCell) error {
	covered := 0
	for _, merge := range merges {
		left, top, startErr := excelize.CellNameToCoordinates(merge.GetStartAxis())
		right, bottom, endErr := excelize.CellNameToCoordinates(merge.GetEndAxis())
		if startErr != nil || endErr != nil {
			continue
		}
		for r := top - 1; r < min(bottom, len(grid)); r++ {
			for c := left - 1; c < min(right, width); c++ {
				grid[r][c] = grid[top-1][left-1]
			}
			if covered += 1 + max(0, min(right, width)-left); covered > MaxCells {
				return errCells
			}
		}
	}
	return nil
}

var (
	storedNumber = regexp.MustCompile(`^-?\d{1,15}(?:\.\d{1,25})?(?:[eE][-+]?\d{1,2})?$`)
	shownGrosze  = regexp.MustCompile(`^(\D*)[\d, ]*\d[.,]\d\d(\D.*)?$`)
	shownMonth   = regexp.MustCompile(`^\pL{3,}[-. ]+(?:20)?\d\d$`)
	shownDate    = regexp.MustCompile(`\d+[-./ ]+[\pL\d]+[-./ ]+\d+`)
)

// cellText returns a number as its author meant it: 3.7499999999 is 3,75, and a
// formula's 4.2552 shown to the grosz is 4,26. The decimal comma keeps 1.12
// from looking like a chapter's number.
func cellText(stored, shown string) string {
	if !storedNumber.MatchString(stored) || strings.Contains(shown, "%") {
		return shown
	}
	value, err := decimal.NewFromString(stored)
	if err != nil {
		return shown
	}
	if m := shownGrosze.FindStringSubmatch(shown); m != nil && !shownDate.MatchString(shown) {
		return strings.Replace(value.StringFixed(2), ".", ",", 1) + m[2]
	}
	if day := serialDay(int(value.IntPart() % 1e6)); day.Year() >= civil.FirstYear {
		if shownMonth.MatchString(shown) { // its day may be the spreadsheet's own
			return day.String()[5:7] + "." + day.String()[:4]
		} else if shownDate.MatchString(shown) || polishDates(shown) != shown {
			return day.String()
		}
	}
	return strings.Replace(value.Round(number.MaxFractionDigits).String(), ".", ",", 1)
}
