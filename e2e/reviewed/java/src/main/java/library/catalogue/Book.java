package library.catalogue;

public class Book extends Title {

    /** Its length is at most 13. */
    private String isbn;

    private Integer pages;

    public String getIsbn() {
        return isbn;
    }

    public void setIsbn(String newVal) {
        this.isbn = newVal;
    }

    public Integer getPages() {
        return pages;
    }

    public void setPages(Integer newVal) {
        this.pages = newVal;
    }

    @Override
    public int loanDays() {
        throw new UnsupportedOperationException("not implemented");
    }
}
