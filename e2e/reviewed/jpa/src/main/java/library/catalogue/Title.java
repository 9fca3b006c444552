package library.catalogue;

import jakarta.persistence.CascadeType;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.DiscriminatorColumn;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Inheritance;
import jakarta.persistence.InheritanceType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Table;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** A work that the library holds, in any number of copies. */
@Entity
@Table(name = "title")
@Inheritance(strategy = InheritanceType.JOINED)
@DiscriminatorColumn(name = "title_type")
public abstract class Title {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    @Column(name = "id")
    private Long id;

    @Column(name = "name", nullable = false, length = 200)
    @NotNull
    @Size(max = 200)
    private String name;

    @Column(name = "published")
    private LocalDate published;

    @ElementCollection
    @CollectionTable(name = "title_keywords", joinColumns = @JoinColumn(name = "title_id"))
    @Column(name = "keywords")
    private List<String> keywords = new ArrayList<>();

    @ManyToMany
    @JoinTable(name = "person_title",
            joinColumns = @JoinColumn(name = "title_id"),
            inverseJoinColumns = @JoinColumn(name = "creators_id"))
    @Size(min = 1)
    private List<Person> creators = new ArrayList<>();

    /** Belongs to this object alone. */
    @OneToMany(mappedBy = "title", cascade = CascadeType.ALL, orphanRemoval = true)
    @Valid
    private List<Copy> copies = new ArrayList<>();

    @ManyToOne(fetch = FetchType.LAZY)
    @JoinColumn(name = "category_id")
    private Category category;

    protected Title() {
    }

    protected Title(String name) {
        this.name = name;
    }

    public Long getId() {
        return id;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public LocalDate getPublished() {
        return published;
    }

    public void setPublished(LocalDate published) {
        this.published = published;
    }

    public List<String> getKeywords() {
        return keywords;
    }

    public List<Person> getCreators() {
        return creators;
    }

    public List<Copy> getCopies() {
        return Collections.unmodifiableList(copies);
    }

    public void addCopy(Copy copy) {
        if (!this.copies.contains(copy)) {
            this.copies.add(copy);
            copy.setTitle(this);
        }
    }

    public void removeCopy(Copy copy) {
        this.copies.remove(copy);
        if (!this.equals(copy.getTitle())) {
            this.copiesMoved.add(copy);
        }
    }

    public Category getCategory() {
        return category;
    }

    public void setCategory(Category category) {
        if (this.category == category) {
            return;
        }
        Category former = this.category;
        this.category = category;
        if (former != null && !Objects.equals(former, category)) {
            former.removeTitle(this);
        }
        if (category != null) {
            category.addTitle(this);
        }
    }

    public abstract int loanDays();

    /** Parts that have gone to another whole, and that Hibernate would else delete as orphans. It is never loaded. */
    @OneToMany(mappedBy = "title", cascade = CascadeType.PERSIST)
    private List<Copy> copiesMoved = new ArrayList<>();

    @Override
    public boolean equals(Object other) {
        return this == other || other instanceof Title that
                && getId() != null && getId().equals(that.getId());
    }

    /** The key changes when the object is first stored, and so cannot serve here. */
    @Override
    public int hashCode() {
        return Title.class.hashCode();
    }
}
