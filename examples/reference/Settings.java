package shop;

public final class Settings {
  private static final String PREFIX = "shop.";

  /**
   * How many products a page shows. Use {@code 0} for all of them.
   *
   * @cfg.example 50
   */
  public static final String CFG_PAGE_SIZE = PREFIX + "page-size";

  public static final int DEFAULT_PAGE_SIZE = 20;

  /**
   * The line at the top of every page.
   *
   * @cfg.default {@link #WELCOME}
   */
  public static final String CFG_GREETING = PREFIX + "greeting";

  static final String WELCOME = "Welcome!";
}
