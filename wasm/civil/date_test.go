package civil

import (
	"errors"
	"fmt"
	"strings"
	"testing"
	"time"
)

func TestParse(t *testing.T) {
	for _, text := range []string{
		"2021-08-13", "13.08.2021 r.", "13.08.2021r.", "13.8.2021", "13 sierpnia 2021", "13\u00a0SIERPNIA 2021 roku",
		"13 VIII 2021", "13-08-2021", "13/08/2021", "2021/08/13", "2021-08-13 00:00:00", "August 13, 2021",
	} {
		if got, err := Parse(text); err != nil || got.String() != "2021-08-13" {
			t.Errorf("Parse(%q) = %v, %v", text, got, err)
		}
	}
	for text, want := range map[string]error{
		"2023-02-29": ErrImpossible, "31.04.2024": ErrImpossible, "2024-13-01": ErrImpossible, "0224-01-01": ErrImpossible,
		"01/02/2024": ErrAmbiguous, "13.08.21": ErrAmbiguous, "jutro": ErrSyntax, "": ErrSyntax, "1 foo 2021": ErrSyntax,
	} {
		if _, err := Parse(text); !errors.Is(err, want) {
			t.Errorf("Parse(%q) fails with %v, want %v", text, err, want)
		}
	}
}

func TestAddMonths(t *testing.T) {
	for _, c := range []struct {
		from   Date
		months int
		want   string
	}{
		{Of(2024, 9, 22), 12, "2025-09-22"},
		{Of(2024, 2, 29), 12, "2025-03-01"},
		{Of(2024, 2, 29), 48, "2028-02-29"},
		{Of(2023, 8, 31), 18, "2025-03-01"},
		{Of(2024, 1, 31), 3, "2024-05-01"},
		{Of(2024, 2, 29), -12, "2023-03-01"},
	} {
		if got := c.from.AddMonths(c.months).String(); got != c.want {
			t.Errorf("%v + %d months = %s, want %s", c.from, c.months, got, c.want)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add("13 sierpnia 2021 r.")
	f.Add("2024-02-29")
	f.Fuzz(func(t *testing.T, text string) {
		if date, err := Parse(text); err == nil {
			if again, _ := Parse(date.String()); again != date {
				t.Errorf("%q reads as %v, which reads as %v", text, date, again)
			}
		}
	})
}

func TestEveryDayAsPolesWriteIt(t *testing.T) {
	months := strings.Fields("stycznia lutego marca kwietnia maja czerwca lipca sierpnia września października listopada grudnia")
	numerals := strings.Fields("I II III IV V VI VII VIII IX X XI XII")
	for day := time.Date(2023, 1, 1, 0, 0, 0, 0, time.UTC); day.Year() < 2025; day = day.AddDate(0, 0, 1) {
		for _, text := range []string{
			day.Format("02.01.2006 r."), day.Format("2.1.2006"), day.Format("2 January 2006"),
			fmt.Sprint(day.Day(), " ", months[day.Month()-1], " ", day.Year()), fmt.Sprint(day.Day(), ".", numerals[day.Month()-1], ".", day.Year(), "r"),
		} {
			if got, err := Parse(text); err != nil || got.String() != day.Format(time.DateOnly) {
				t.Fatalf("Parse(%q) = %v, %v", text, got, err)
			}
		}
	}
}

func TestOfAgreesWithPackageTime(t *testing.T) {
	first := time.Date(1, 1, 1, 0, 0, 0, 0, time.UTC).Unix()
	for _, year := range []int{1, 1900, 1999, 2000, 2023, 2024, 2100} {
		for month := -2; month <= 40; month++ {
			for day := -1; day <= 32; day++ {
				want := (time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC).Unix()-first)/(24*60*60) + 1
				if got := Of(year, month, day); int64(got) != want {
					t.Fatalf("%d-%d-%d is day %d, want %d", year, month, day, got, want)
				}
			}
		}
	}
}

func TestPartsAgreeWithPackageTime(t *testing.T) {
	first := time.Date(1, 1, 1, 0, 0, 0, 0, time.UTC)
	for date := Date(-800); date < Of(2500, 1, 1); date++ {
		wantYear, wantMonth, wantDay := first.AddDate(0, 0, int(date)-1).Date()
		if year, month, day := date.Parts(); year != wantYear || month != int(wantMonth) || day != wantDay {
			t.Fatalf("day %d is %d-%d-%d, want %d-%d-%d", date, year, month, day, wantYear, wantMonth, wantDay)
		}
	}
}
