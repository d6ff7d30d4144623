#pragma once

#include <memory>
#include <typeinfo>

#include "problems/answers/shape.hpp"

/// Reading, comparing and spelling an answer of any shape.
namespace dsdrill {

/// A value of any shape. It cannot be changed, and is cheap to copy. shape.hpp describes the members;
/// those that take another answer need one of the same shape.
class Answer {
 public:
  template <Shape S>
  Answer(S value) : held_(std::make_shared<const Held<S>>(std::move(value))) {}

  /// For a kind, which knows the shape of its own answers. Throws std::bad_cast for another.
  template <class S>
  [[nodiscard]] const S& as() const {
    if (!holds<S>()) throw std::bad_cast();
    return static_cast<const Held<S>&>(*held_).value;
  }

  [[nodiscard]] Tidying tidying() const { return held_->tidying(); }
  [[nodiscard]] Answer read(Typed text) const { return held_->read(text); }
  /// False for an answer of another shape.
  [[nodiscard]] bool same(const Answer& given) const { return held_->same(given); }
  [[nodiscard]] Difference differ(const Answer& given) const { return held_->differ(given); }
  [[nodiscard]] std::string spell() const { return held_->spell(); }
  [[nodiscard]] Text form() const { return held_->form(); }
  [[nodiscard]] Layout layout() const { return held_->layout(); }
  /// Empty unless the shape has a `grid`.
  [[nodiscard]] Cells grid() const { return held_->grid(); }
  [[nodiscard]] Comparable comparable() const { return held_->comparable(); }
  [[nodiscard]] Answer near_miss(Int grain, Random& random) const { return held_->near_miss(grain, random); }
  [[nodiscard]] double slip_chance(const Answer& given, Int wrong_cells) const {
    return held_->slip_chance(given, wrong_cells);
  }

 private:
  struct Any {
    virtual ~Any() = default;
    [[nodiscard]] virtual Tidying tidying() const = 0;
    [[nodiscard]] virtual Answer read(Typed text) const = 0;
    [[nodiscard]] virtual bool same(const Answer& given) const = 0;
    [[nodiscard]] virtual Difference differ(const Answer& given) const = 0;
    [[nodiscard]] virtual std::string spell() const = 0;
    [[nodiscard]] virtual Text form() const = 0;
    [[nodiscard]] virtual Layout layout() const = 0;
    [[nodiscard]] virtual Cells grid() const = 0;
    [[nodiscard]] virtual Comparable comparable() const = 0;
    [[nodiscard]] virtual Answer near_miss(Int grain, Random& random) const = 0;
    [[nodiscard]] virtual double slip_chance(const Answer& given, Int wrong_cells) const = 0;
  };

  template <class S>
  struct Held final : Any {
    explicit Held(S shape) : value(std::move(shape)) {}

    [[nodiscard]] Tidying tidying() const override { return S::tidying; }
    [[nodiscard]] Answer read(Typed text) const override { return value.read(text); }
    [[nodiscard]] bool same(const Answer& given) const override {
      return given.holds<S>() && value.same(given.as<S>());
    }
    [[nodiscard]] Difference differ(const Answer& given) const override {
      return value.differ(given.as<S>());
    }
    [[nodiscard]] std::string spell() const override { return value.spell(); }
    [[nodiscard]] Text form() const override { return value.form(); }
    [[nodiscard]] Layout layout() const override { return value.layout(); }
    [[nodiscard]] Cells grid() const override {
      if constexpr (requires { value.grid(); }) return value.grid();
      return {};
    }
    [[nodiscard]] Comparable comparable() const override { return value.comparable(); }
    [[nodiscard]] Answer near_miss(Int grain, Random& random) const override {
      return value.near_miss(grain, random);
    }
    [[nodiscard]] double slip_chance(const Answer& given, Int wrong_cells) const override {
      return value.slip_chance(given.as<S>(), wrong_cells);
    }

    S value;
  };

  template <class S>
  [[nodiscard]] bool holds() const {
    const Any& held = *held_;
    return typeid(held) == typeid(Held<S>);
  }

  std::shared_ptr<const Any> held_;
};

inline constexpr std::size_t longest_answer = 20000;

/// What a text came to: an answer, a fault, or neither if it is blank.
struct Reading {
  std::optional<Answer> answer{};
  Text fault{};
  Int fault_at = 0;  ///< in visible characters
};

/// Tidies a text and reads it as the shape of `key`.
Reading read_answer(const Answer& key, std::string_view typed);

}  // namespace dsdrill
